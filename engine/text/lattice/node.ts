// A node is a word at a place, with the cheapest path to it. It is known by its offset in `nodes`, and has these fields.
// This file imports nothing, for only then does the bundler write its numbers into the loops that use them.

/** The cost of that path, the word included. */
export const TOTAL = 0;
export const PREVIOUS = 1;
/** Where the word before it ends, and where it starts itself. A space may lie between. */
export const START = 2;
export const WORD_START = 3;
export const END = 4;
export const LEFT_ID = 5;
export const RIGHT_ID = 6;
export const WORD_COST = 7;
export const ORIGIN = 8;
export const ENTRY = 9;
/** The next node that ends at the same place. They are listed in the order they came, and the first wins a tie. */
export const NEXT = 10;
export const LEXICON_INDEX = 11;
export const NODE_SIZE = 12;
