import type { Letters } from './letters.ts';
import { markRegions } from './regions.ts';
import type { Word } from './word.ts';

/** The usual regions, but with at least three letters before R1. R2 is found before R1 is moved. */
export function markGermanicRegions(word: Word, vowels: Letters): void {
  markRegions(word, vowels);
  word.r1 = Math.max(word.r1, 3);
}
