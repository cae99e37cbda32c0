import { defineLanguage } from '../language.ts';

export const cjkAnalyzer = defineLanguage('cjk', {
  summary: 'Splits Chinese, Japanese and Korean text into overlapping pairs of characters.',
  before: ['cjk_width', 'lowercase', 'cjk_bigram'],
});
