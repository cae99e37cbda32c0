import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { Branches } from '../../text/trie.ts';

/** A shard of the Chinese and Japanese words, as a trie. */
export interface WordCosts extends Branches {
  readonly firstChild: Uint16Array;
  /** The cost of the word that ends at each node, or `NO_WORD`. Rare words cost more. */
  readonly costs: Uint8Array;
  /** The root's child for each unit from that of its first child on, or `ROOT`. It has too many children to search. */
  readonly initials: Uint16Array;
}

export const NO_WORD = 0;

export const WORD_COSTS: ChunkDecoder<WordCosts> = { decode: decodeArrays<WordCosts> };
