import { defineTokenizer } from '../component/define.ts';
import { invalid } from '../errors.ts';
import { GRAM_OPTIONS, planGrams } from './gram-options.ts';
import { grams } from './grams.ts';

export const ngramTokenizer = defineTokenizer({
  name: 'ngram',
  summary: 'Gives every stretch of the text, or of its words, whose length is within a range.',
  options: GRAM_OPTIONS,
  compile(options, { limits }) {
    const difference = options.max_gram - options.min_gram;
    if (difference > limits.maxNgramDiff) {
      throw invalid(
        `[max_gram] is ${difference} above [min_gram], but the limit is ${limits.maxNgramDiff}; ` +
          'narrow the range, or raise [index.max_ngram_diff] on an index',
      );
    }
    return planGrams(options);
  },
  create: (plan) => grams(plan, 'anywhere'),
});
