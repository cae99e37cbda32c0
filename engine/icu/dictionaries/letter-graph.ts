// This file imports nothing, so that a bundler writes its numbers into the loops that use them.

/**
 * A word graph over an alphabet of 256 letters, as a double array (Aoe, 1989): a step is one load. Each node has a base
 * of its own, and its arc for a letter is at `arcs[base + letter]`, if the arc there bears that letter.
 */
export interface LetterGraph {
  /** An arc is its letter, `ENDS_WORD` if it does, and its target's base from `BASE_SHIFT` up. */
  readonly arcs: Int32Array;
}

export const ALPHABET_SIZE = 0x100;
export const ROOT_BASE = 0;

/** The bits of an arc's letter. An empty cell has them all set, which is no letter. */
export const LETTER = 0x1ff;
const ENDS_WORD_SHIFT = 9;
export const ENDS_WORD = 1 << ENDS_WORD_SHIFT;
export const BASE_SHIFT = 10;

/** Where the longest word ends that starts at `start` and does not pass `limit`, or `start` if there is none. */
export function longestWordEnd(
  arcs: Int32Array,
  firstUnit: number,
  units: Uint16Array,
  start: number,
  limit: number,
): number {
  let wordEnd = start;
  for (let index = start, base = ROOT_BASE; index < limit; ) {
    const letter = units[index++] - firstUnit;
    if (letter >= ALPHABET_SIZE) break;
    const arc = arcs[base + letter];
    if ((arc & LETTER) !== letter) break;
    // A mask, since the processor cannot guess where words end.
    wordEnd += (index - wordEnd) & -((arc >> ENDS_WORD_SHIFT) & 1);
    base = arc >> BASE_SHIFT;
  }
  return wordEnd;
}

/** A node's arc for a letter, or the empty cell, `LETTER`. */
export function arcOf(arcs: Int32Array, base: number, letter: number): number {
  if (letter >= ALPHABET_SIZE) return LETTER;
  const arc = arcs[base + letter];
  return (arc & LETTER) === letter ? arc : LETTER;
}
