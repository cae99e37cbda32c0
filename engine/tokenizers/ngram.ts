import { defineTokenizer } from '../component/define.ts';
import { GRAM_OPTIONS, planGrams } from './gram-options.ts';
import { grams } from './grams.ts';

export const ngramTokenizer = defineTokenizer({
  name: 'ngram',
  summary: 'Gives every stretch of the text, or of its words, whose length is within a range.',
  options: GRAM_OPTIONS,
  compile: (options, { limits }) => planGrams(options, limits.maxNgramDiff),
  create: (plan) => grams(plan, 'anywhere'),
});
