import { defineFilter } from '../component/define.ts';
import { integer } from '../component/options.ts';
import { KEYWORD } from '../pipeline/attributes.ts';
import { eachToken } from '../pipeline/filter-shapes.ts';
import { unitAt } from '../text/code-units.ts';
import { isKatakana } from '../text/kana.ts';

const LONG_VOWEL_MARK = 0x30fc; // ー

export const kuromojiStemmer = defineFilter({
  name: 'kuromoji_stemmer',
  summary: 'Drops the long vowel mark from the end of a long katakana word: プリンター gives プリンタ.',
  options: { minimum_length: integer(4, { min: 1 }) },
  // Not `stemTerms`, whose cache would cost more than this rule does.
  create: ({ minimum_length }) =>
    eachToken((token) => {
      const { term } = token;
      const { length } = term;
      const stems = length >= minimum_length && unitAt(term, length - 1) === LONG_VOWEL_MARK && isKatakana(term);
      if (stems && !token.keyword) token.term = term.slice(0, -1);
    }),
  attributes: [KEYWORD],
});
