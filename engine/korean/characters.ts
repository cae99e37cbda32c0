// What Korean analysis asks of a character. As on the reference, that is one UTF-16 unit.
import { categoryMask, inCategories, PUNCTUATION, SEPARATORS, SYMBOLS } from '../text/unicode.ts';

const FIRST_SYLLABLE = 0xac00;
const LAST_SYLLABLE = 0xd7a3;
/** Syllables are ordered by their final consonant last, and the first of each group has none. */
const FINALS = 28;
/** An old vowel, which is written for the middle dot. */
const ARAEA = 0x318d;

const NOT_WORDS = PUNCTUATION | SYMBOLS | SEPARATORS | categoryMask('Cc', 'Cf');

export function isPunctuation(unit: number): boolean {
  return unit === ARAEA || inCategories(unit, NOT_WORDS);
}

export function isSyllable(unit: number): boolean {
  return unit >= FIRST_SYLLABLE && unit <= LAST_SYLLABLE;
}

/** Syllables and letters. */
export function isHangul(unit: number): boolean {
  return isSyllable(unit) || (unit >= 0x1100 && unit <= 0x11ff) || (unit >= 0x3130 && unit <= 0x318f);
}

/** It means something only for a syllable. */
export function hasFinalConsonant(unit: number): boolean {
  return (unit - FIRST_SYLLABLE) % FINALS !== 0;
}
