import { defineFilter } from '../../component/define.ts';
import { mapTerms } from '../../pipeline/filter-shapes.ts';
import { Category, categoryOf } from '../../text/unicode.ts';
import { OPTIONAL_MARKS } from '../arabic/marks.ts';
import { letters } from '../stemming/letters.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const REH = 0x0631;
const TRILLED_REH = 0x0695;
const HEH = 0x0647;
const HEH_DOACHASHMEE = 0x06be;
const AE = 0x06d5;
const NON_JOINER = 0x200c;
const MARKS = letters(OPTIONAL_MARKS.replaceAll(' ', ''));

/** Yeh and alef maksura become Farsi yeh, kaf keheh, teh marbuta ae, and the small v of a reh moves below it. */
const unifyLetters = translate('\u064a\u0649\u0643\u0629\u0692', '\u06cc\u06cc\u06a9\u06d5\u0695');

const normalize = defineStemmer((word) => {
  unifyLetters(word);
  // A heh that joins no next letter is the vowel ae.
  if (word.at(word.length - 1) === HEH) word.set(word.length - 1, AE);
  let kept = 0;
  for (let i = 0; i < word.length; i++) {
    const letter = word.at(i);
    if (letter === NON_JOINER && word.at(kept - 1) === HEH) word.set(kept - 1, AE);
    if (MARKS.has(letter) || categoryOf(letter) === Category.Cf) continue;
    word.set(kept++, letter === HEH_DOACHASHMEE ? HEH : letter);
  }
  word.replaceFrom(kept, '');
  if (word.at(0) === REH) word.set(0, TRILLED_REH);
});

export const soraniNormalization = defineFilter({
  name: 'sorani_normalization',
  summary: 'Unifies the spellings of Sorani Kurdish letters, and removes vowel marks and format characters.',
  options: {},
  normalizer: true,
  create: () => mapTerms(normalize),
});
