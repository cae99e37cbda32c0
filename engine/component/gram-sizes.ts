import { invalid } from '../errors.ts';
import { integer, type OptionValues } from './options.ts';

/** The sizes of n-grams, in code points. */
export const GRAM_SIZE_OPTIONS = { min_gram: integer(1, { min: 1 }), max_gram: integer(2, { min: 1 }) };

/** Refuses an empty range of sizes, and one wider than `maxDifference`, which the index sets for all but edge grams. */
export function checkGramSizes(sizes: OptionValues<typeof GRAM_SIZE_OPTIONS>, maxDifference = Infinity): void {
  const { min_gram, max_gram } = sizes;
  if (min_gram > max_gram) throw invalid(`[min_gram] is ${min_gram}, which is above [max_gram] of ${max_gram}`);
  if (max_gram - min_gram > maxDifference) {
    throw invalid(
      `[max_gram] is ${max_gram - min_gram} above [min_gram], but the limit is ${maxDifference}; ` +
        'narrow the range, or raise [index.max_ngram_diff] on an index',
    );
  }
}
