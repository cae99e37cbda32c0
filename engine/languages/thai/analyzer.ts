import { defineLanguage } from '../language.ts';

export const thaiAnalyzer = defineLanguage('thai', {
  summary: 'Splits Thai text into words, and drops the stop words.',
  tokenizer: 'thai',
  before: ['lowercase', 'decimal_digit'],
});
