import { defineLanguage, EXCLUSIONS, STOP } from '../language.ts';

export const germanAnalyzer = defineLanguage('german', {
  before: ['lowercase', STOP, EXCLUSIONS, 'german_normalization'],
  stemmer: 'light_german',
});
