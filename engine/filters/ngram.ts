import { defineFilter } from '../component/define.ts';
import { invalid } from '../errors.ts';
import { checkGramSizes, cutGrams, GRAM_OPTIONS } from './grams.ts';

export const ngram = defineFilter({
  name: 'ngram',
  summary: 'Replaces each term by all its pieces of the given sizes.',
  options: GRAM_OPTIONS,
  synonymRules: 'refuse',
  compile(options, { limits }) {
    checkGramSizes(options);
    const difference = options.max_gram - options.min_gram;
    if (difference > limits.maxNgramDiff) {
      throw invalid(
        `[max_gram] may be at most ${limits.maxNgramDiff} above [min_gram], not ${difference}; ` +
          'raise [index.max_ngram_diff] on an index',
      );
    }
    return options;
  },
  create: (options) => cutGrams(options, 'anywhere'),
});
