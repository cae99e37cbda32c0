import { defineLanguage } from '../language.ts';

export const turkishAnalyzer = defineLanguage('turkish', {
  before: ['apostrophe', { type: 'lowercase', language: 'turkish' }],
  stemmer: 'turkish',
});
