// The layout of the `smartcn` pack: words, and the cost of stepping from one to the next, in shards by first unit.
// Costs are Java's own logarithms, since those of JavaScript's runtimes differ in the last bit, and that decides ties.
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { openTable, type RecordTable } from './record-table.ts';

/** Words that stand for a whole class. They are spelled with control characters, which no real word has. */
export const Placeholder = { sentenceStart: 1, sentenceEnd: 2, letters: 3, digits: 4, astral: 5 } as const;

/** No text has more words that start at one place. */
export const MAX_WORDS_AT_A_PLACE = 8;

/** A node of the trie of words: its parent's branch, the unit that leads to it, and the next three fields. */
export const NODE_SIZE = 5;
/** What its children call it, or `LEAF`. */
export const BRANCH = 2;
/** What the word is called as the second of a pair, or `FOLLOWS_NONE`. */
export const FOLLOWER_KEY = 3;
/** The cost of a step to any word that it makes no pair with, or `NOT_A_WORD`. */
export const DEFAULT_COST = 4;

/** A pair of words: where the record of the first starts, the follower key of the second, and the cost of that step. */
export const PAIR_SIZE = 3;
export const PAIR_COST = 2;

export const LEAF = 0;
export const ROOT = 1;
export const NOT_A_WORD = 0;
export const FOLLOWS_NONE = 0;

export interface ShardArrays {
  readonly nodes: Uint16Array;
  readonly pairs: Uint16Array;
  readonly costs: Float64Array;
}

export interface Shard {
  /** Every Chinese character, delimiter and placeholder is a word, so a walk never fails at the root. */
  readonly nodes: RecordTable;
  readonly pairs: RecordTable;
  /** The distinct costs, which records refer to by index. */
  readonly costs: Float64Array;
}

export const SHARD: ChunkDecoder<Shard> = {
  decode(bytes) {
    const { nodes, pairs, costs } = decodeArrays<ShardArrays>(bytes);
    return { nodes: openTable(nodes, NODE_SIZE), pairs: openTable(pairs, PAIR_SIZE), costs };
  },
};
