import { defineLanguage } from '../language.ts';

export const englishAnalyzer = defineLanguage('english', {
  before: [{ type: 'stemmer', language: 'possessive_english' }, 'lowercase'],
  stemmer: 'english',
});
