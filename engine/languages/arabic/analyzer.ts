import { defineLanguage, STOP } from '../language.ts';

export const arabicAnalyzer = defineLanguage('arabic', {
  before: ['lowercase', 'decimal_digit', STOP, 'arabic_normalization'],
  stemmer: 'arabic',
});
