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
export const ENDS_WORD = 1 << 9;
export const BASE_SHIFT = 10;

/** A node's arc for a letter, or the empty cell, `LETTER`. */
export function arcOf(arcs: Int32Array, base: number, letter: number): number {
  if (letter >= ALPHABET_SIZE) return LETTER;
  const arc = arcs[base + letter];
  return (arc & LETTER) === letter ? arc : LETTER;
}
