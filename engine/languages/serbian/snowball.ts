// https://snowballstem.org/algorithms/serbian/stemmer.html
import { suffixes } from '../stemming/affix-rules.ts';
import { inR1 } from '../stemming/conditions.ts';
import { type Letters, letters } from '../stemming/letters.ts';
import { afterNonVowel, afterVowel } from '../stemming/regions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';
import type { Word } from '../stemming/word.ts';
import { toLatin } from './latin.ts';
import { type SuffixTable, suffixTables } from './suffix-tables.ts';

const VOWELS = letters('aeiou');
const CONSONANTS = letters('bcčćdđfghjklmnprsštvzž');
const WITH_DIACRITICS = letters('čćđšž');
const R = letters('r');

const joinDj = substitute([['dj', 'đ']]);
const removeShortEnding = suffixes(
  [['a ama ani anih anim ano anog anoj e ena eni enih enim eno enog enoj enom enu i ima o og oga om ost u', '']],
  { when: inR1 },
);

/** Between consonants, Ijekavian has "ije" or "je" for the "e" of Ekavian: "mlijeko" is "mleko". */
function toEkavian(word: Word, spelling: 'ije' | 'je'): void {
  let length = 0;
  for (let i = 0; i < word.length; i++) {
    const found = word.startsWith(spelling, i) && word.isIn(i - 1, CONSONANTS);
    if (found && word.isIn(i + spelling.length, CONSONANTS)) i += spelling.length - 1;
    word.set(length++, word.at(i));
  }
  word.removeLast(word.length - length);
}

/** Just past the group's first letter. If that opens the word, past the next letter outside the group, if any. */
function afterNucleus(word: Word, group: Letters): number {
  const end = afterVowel(word, group);
  return end === 1 && word.nextOutside(group, 1) < word.length ? afterNonVowel(word, group, 1) : end;
}

/** R1 follows the first syllable, which may be formed by an "r" that no vowel follows, as in "prst". */
function findR1(word: Word): number {
  const byVowel = afterNucleus(word, VOWELS);
  const byR = afterNucleus(word, R);
  return byR > 1 && byVowel - byR > 1 ? byR : byVowel;
}

/** Replaces the longest suffix in the table, unless it starts before `from` or its rule is not for this word. */
function replaceSuffix(word: Word, table: SuffixTable, from: number, isPlain: boolean): boolean {
  const suffix = table.longest(word, 0, word.length);
  if (suffix === undefined || word.length - suffix.length < from || (suffix.value.plainOnly && !isPlain)) return false;
  word.replaceFrom(word.length - suffix.length, suffix.value.to);
  return true;
}

export const stemSnowballSerbian = defineStemmer((word, run) => {
  const [alternations, endings] = suffixTables(run);
  toLatin(word);
  toEkavian(word, 'ije');
  toEkavian(word, 'je');
  joinDj(word);
  const isPlain = word.lastIn(WITH_DIACRITICS) < 0;
  word.r1 = findR1(word);
  replaceSuffix(word, alternations, 0, isPlain);
  if (!replaceSuffix(word, endings, word.r1, isPlain)) removeShortEnding(word);
});
