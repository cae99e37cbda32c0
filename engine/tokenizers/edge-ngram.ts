import { defineTokenizer } from '../component/define.ts';
import { GRAM_OPTIONS, planGrams } from './gram-options.ts';
import { grams } from './grams.ts';

export const edgeNgramTokenizer = defineTokenizer({
  name: 'edge_ngram',
  summary: 'Gives every prefix of the text, or of its words, whose length is within a range.',
  options: GRAM_OPTIONS,
  compile: (options) => planGrams(options),
  create: (plan) => grams(plan, 'edge'),
});
