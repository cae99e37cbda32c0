import { defineLanguage, EXCLUSIONS } from '../language.ts';

export const hindiAnalyzer = defineLanguage('hindi', {
  before: ['lowercase', 'decimal_digit', EXCLUSIONS, 'indic_normalization', 'hindi_normalization'],
  stemmer: 'hindi',
});
