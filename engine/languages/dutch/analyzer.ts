import { defineLanguage, EXCLUSIONS, STOP } from '../language.ts';

/** Nouns that the algorithm would part from their plurals. */
const OVERRIDES = ['fiets => fiets', 'bromfiets => bromfiets', 'ei => eier', 'kind => kinder'];

export const dutchAnalyzer = defineLanguage('dutch', {
  before: ['lowercase', STOP, EXCLUSIONS, { type: 'stemmer_override', rules: OVERRIDES }],
  stemmer: 'dutch',
});
