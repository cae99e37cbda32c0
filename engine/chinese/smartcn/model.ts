// The layout of the `smartcn` pack: words, and the cost of stepping from one to the next, in shards by first unit.
// Costs are Java's own logarithms, since those of JavaScript's runtimes differ in the last bit, and that decides ties.
// The segmenter mostly waits for memory, so all that is known of a word lies together, and frequent words come first.
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';

/** Words that stand for a whole class. They are spelled with control characters, which no real word has. */
export const Placeholder = { sentenceStart: 1, sentenceEnd: 2, letters: 3, digits: 4, astral: 5 } as const;

/** No text has more words that start at one place. */
export const MAX_WORDS_AT_A_PLACE = 8;

export interface ShardArrays {
  /** The shard's lowest first unit, and then the node of each unit from that one on. */
  readonly initials: Uint16Array;
  /** A trie of words, as node.ts reads it. */
  readonly nodes: Uint16Array;
  /** The distinct costs, which nodes refer to by index. */
  readonly costs: Float64Array;
}

export interface Shard {
  readonly firstUnit: number;
  /** Every Chinese character, delimiter and placeholder is a word, and so has a node here. */
  readonly firstNodes: Uint16Array;
  readonly nodes: Uint16Array;
  readonly costs: Float64Array;
}

export const SHARD: ChunkDecoder<Shard> = {
  decode(bytes) {
    const { initials, nodes, costs } = decodeArrays<ShardArrays>(bytes);
    return { firstUnit: initials[0], firstNodes: initials.subarray(1), nodes, costs };
  },
};
