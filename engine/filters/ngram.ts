import { defineFilter } from '../component/define.ts';
import { checkGramSizes } from '../component/gram-sizes.ts';
import { cutGrams, GRAM_OPTIONS } from './grams.ts';

export const ngram = defineFilter({
  name: 'ngram',
  summary: 'Replaces each term by all its pieces of the given sizes.',
  options: GRAM_OPTIONS,
  synonymRules: 'refuse',
  compile(options, { limits }) {
    checkGramSizes(options, limits.maxNgramDiff);
    return options;
  },
  create: (options) => cutGrams(options, 'anywhere'),
});
