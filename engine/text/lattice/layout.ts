// The records of a lexicon's entries, each known by its offset in a flat array.
// This file imports nothing, for only then does the bundler write its numbers into the loops that use them.

// An entry is a word of a lexicon. Above each of its ids lies half of its summary.
export const LEFT = 0;
export const RIGHT = 1;
export const COST = 2;
export const ENTRY_SIZE = 3;
export const ID_BITS = 12;
export const ID_MASK = 0xfff;
export const SUMMARY_HALF_BITS = 3;
/** A flag in `LEFT`. */
export const HAS_OUTDONE = 0x8000;
