// The records of lexicons and of the lattice, each known by its offset in a flat array.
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

// A span is a stretch of text with the entries of one lexicon that spell it.
/** Where the word before it ends, and where it starts itself. A space may lie between. */
export const START = 0;
export const WORD_START = 1;
export const END = 2;
export const ORIGIN = 3;
export const FIRST_ENTRY = 4;
export const ENTRY_COUNT = 5;
/** The next span that ends at the same place, until they are given their nodes. They keep the order they came in. */
export const NEXT_SPAN = 6;
export const FIRST_NODE = 7;
export const SPAN_BITS = 3;
export const SPAN_SIZE = 8;

// A node is one entry of a span, with the cheapest path to it. Of those that end at one place, the first wins a tie.
/** The cost of that path, the word included. */
export const TOTAL = 0;
/** Its right id's column of the connections. */
export const COLUMN = 1;
export const PREVIOUS = 2;
export const SPAN = 3;
export const NODE_BITS = 2;
export const NODE_SIZE = 4;

// A place has the spans that end there, of which 0 is none, and then their nodes, which lie side by side.
export const FIRST_SPAN = 0;
export const LAST_SPAN = 1;
export const NODES_START = 2;
export const NODES_END = 3;
export const PLACE_BITS = 2;
export const PLACE_SIZE = 4;
