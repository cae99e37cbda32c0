import { defineLanguage } from '../language.ts';

export const persianAnalyzer = defineLanguage('persian', {
  // The zero-width non-joiner parts a word from its affixes.
  charFilters: [{ type: 'mapping', mappings: ['\\u200c => \\u0020'] }],
  before: ['lowercase', 'decimal_digit', 'arabic_normalization', 'persian_normalization'],
  ignoresExclusions: true,
  stemmer: 'persian',
});
