// The regions of Snowball's descriptions: https://snowballstem.org/texts/r1r2.html. Each runs to the end of the word.
import type { Letters } from './letters.ts';
import type { Word } from './word.ts';

/** Gives the index at which a region starts. */
export type Region = (word: Word) => number;

export const R1: Region = (word) => word.r1;
export const R2: Region = (word) => word.r2;
export const RV: Region = (word) => word.rv;

/** The start of the region after the first vowel at or after `from`. */
export function afterVowel(word: Word, vowels: Letters, from = 0): number {
  return Math.min(word.nextIn(vowels, from) + 1, word.length);
}

/** The start of the region after the first non-vowel at or after `from`. */
export function afterNonVowel(word: Word, vowels: Letters, from = 0): number {
  return Math.min(word.nextOutside(vowels, from) + 1, word.length);
}

/** The start of the region after the first non-vowel that follows a vowel, at or after `from`. */
export function afterSyllable(word: Word, vowels: Letters, from = 0): number {
  return afterNonVowel(word, vowels, afterVowel(word, vowels, from));
}

/** R1 follows the word's first syllable, unless its start is given. R2 follows the first syllable of R1. */
export function markRegions(word: Word, vowels: Letters, r1 = afterSyllable(word, vowels)): void {
  word.r1 = r1;
  word.r2 = afterSyllable(word, vowels, r1);
}
