import { defineFilter } from '../../component/define.ts';
import { lazy } from '../../lazy.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { stemTerms } from '../../pipeline/filter-shapes.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';

const CANDRABINDU = 0x0981;
const VISARGA = 0x0983;
const KA = 0x0995;
const KHA = 0x0996;
const BA = 0x09ac;
const YA = 0x09af;
const HA = 0x09b9;
const SIGN_AA = 0x09be;
const SIGN_I = 0x09bf;
const SIGN_E = 0x09c7;
const VIRAMA = 0x09cd;

/** Each of these letters sounds like the one at the same place in `PLAIN_LETTERS`. */
const VARIANT_LETTERS = 'ীূঙশষণ\u09dc\u09ddৎ';
const PLAIN_LETTERS = 'িুংসসনররত';

const plainLetters = lazy(
  () => new Map([...VARIANT_LETTERS].map((letter, i) => [letter.charCodeAt(0), PLAIN_LETTERS.charCodeAt(i)])),
);

/**
 * The new spelling overwrites the old one and is never longer, so the rules see new letters behind them and old
 * letters ahead.
 */
const normalize = defineStemmer((word) => {
  const plain = plainLetters();
  let end = 0;
  for (let i = 0; i < word.length; i++) {
    const letter = word.at(i);
    const isConjunct = word.at(end - 1) === VIRAMA;
    if (letter === KA && word.at(i + 1) === VIRAMA && word.at(i + 2) === SIGN_I) {
      // A quirk: the rule is meant for the conjunct of ka and ssa, but the reference looks for the sign i.
      if (end > 0) word.set(end++, KA);
      word.set(end++, KHA);
      i += 2;
    } else if (letter === YA && isConjunct) {
      // Ya-phala is a vowel after a word's first letter, and silent elsewhere.
      if (end === 2) {
        word.set(1, SIGN_E);
        if (word.at(i + 1) === SIGN_AA) i++;
      } else end--;
    } else if (letter === BA && isConjunct && end > 1) {
      if (isBaPhalaSilent(word, end)) end--;
      else word.set(end - 1, word.at(end - 2));
    } else if (letter === VISARGA) {
      // It doubles the next letter. At the end, it is heard only in short words.
      if (i + 1 < word.length) word.set(end++, word.at(i + 1));
      else if (end < 3) word.set(end++, HA);
    } else if (letter !== CANDRABINDU) {
      word.set(end++, plain.get(letter) ?? letter);
    }
  }
  word.replaceFrom(end, '');
});

/** Ba-phala doubles the consonant before it, unless that opens the word or ends another conjunct. */
function isBaPhalaSilent(word: Word, at: number): boolean {
  return at === 2 || (at >= 5 && word.at(at - 3) === VIRAMA);
}

export const bengaliNormalization = defineFilter({
  name: 'bengali_normalization',
  summary: 'Removes differences of spelling between Bengali words that sound alike.',
  options: {},
  normalizer: true,
  attributes: [KEYWORD],
  create: () => stemTerms(normalize),
});
