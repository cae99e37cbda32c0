/** Where a move leads when no rule can match any more. */
export const DEAD = 0;
export const START = 1;

/** The class of the end of the text, which rules write as `{eof}`. */
export const END_OF_TEXT = 0;

/** Code points are classed by blocks of `1 << BLOCK_BITS`, and blocks of one class alone are shared. */
export const BLOCK_BITS = 7;
export const BLOCK_SIZE = 1 << BLOCK_BITS;

/** The outcome of a state where a plain rule has matched. A higher one names the slot of a matched look-ahead rule. */
export const MATCH = 1;

export interface ClassTable {
  /** For each block of code points, its number among the blocks of `classes`. */
  readonly blocks: Uint16Array;
  readonly classes: Uint16Array;
  /** 1 for each class that belongs to `$dictionary`. Its length is the number of classes. */
  readonly inDictionary: Uint8Array;
}

/** Compiled break rules, as plain data. A change to this layout needs `npm run dicts -- icu-breaks`. */
export interface BreakAutomaton extends ClassTable {
  /** The next state, at `state * inDictionary.length + class`. */
  readonly moves: Uint16Array;
  /** For each state: 0, `MATCH` or a slot. */
  readonly outcomes: Uint16Array;
  /** For each state that stands at the `/` of a rule, the slot that remembers the place. 0 for the others. */
  readonly slots: Uint16Array;
  /** For each state, the highest `{status}` that it has passed just now, or 0. */
  readonly statuses: Int32Array;
}
