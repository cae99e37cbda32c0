import { defineLanguage } from '../language.ts';

export const greekAnalyzer = defineLanguage('greek', {
  before: [{ type: 'lowercase', language: 'greek' }],
  stemmer: 'greek',
  ignoresExclusions: true,
});
