import { defineLanguage, EXCLUSIONS } from '../language.ts';

export const bengaliAnalyzer = defineLanguage('bengali', {
  before: ['lowercase', 'decimal_digit', EXCLUSIONS, 'indic_normalization', 'bengali_normalization'],
  stemmer: 'bengali',
});
