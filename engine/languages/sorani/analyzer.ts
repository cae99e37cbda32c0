import { defineLanguage } from '../language.ts';

export const soraniAnalyzer = defineLanguage('sorani', {
  before: ['sorani_normalization', 'lowercase', 'decimal_digit'],
  stemmer: 'sorani',
});
