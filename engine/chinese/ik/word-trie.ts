import { decodeArrays, encodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { cutIntoShards, shardName } from '../../packs/shards.ts';
import type { PackContent } from '../../packs/writer.ts';
import { buildTrie, childOf, NONE, ROOT } from '../../text/trie.ts';

/** A set of words: a trie with one bit in place of each value, so that a node takes little over 4 bytes. */
export interface WordTrie {
  readonly units: Uint16Array;
  readonly firstChild: Uint16Array | Int32Array;
  /** A bit for each node at which a word ends. */
  readonly wordEnds: Uint8Array;
  /** The root's child for each unit from its lowest on, or `ROOT` for none, since every offset of a text asks. */
  readonly firstNodes: Uint16Array;
}

export function buildWordTrie(words: Iterable<string>): WordTrie {
  const entries = new Map<string, number>();
  for (const word of words) entries.set(word, 0);
  const { units, firstChild, values } = buildTrie(entries);
  const wordEnds = new Uint8Array((values.length >>> 3) + 1);
  values.forEach((value, node) => {
    if (value !== NONE) wordEnds[node >>> 3] |= 1 << (node & 7);
  });
  const initials = units.subarray(firstChild[ROOT], firstChild[ROOT + 1]);
  const firstNodes = new Uint16Array(initials.length > 0 ? initials[initials.length - 1] - initials[0] + 1 : 0);
  for (let i = 0; i < initials.length; i++) firstNodes[initials[i] - initials[0]] = firstChild[ROOT] + i;
  return {
    units,
    firstChild: units.length <= 0xffff ? Uint16Array.from(firstChild) : firstChild,
    wordEnds,
    firstNodes,
  };
}

/** The node of the words that start with this unit, or `NONE`. */
export function firstNode({ units, firstNodes }: WordTrie, unit: number): number {
  const index = unit - units[ROOT + 1];
  return index >= 0 && index < firstNodes.length && firstNodes[index] !== ROOT ? firstNodes[index] : NONE;
}

export function endsWord({ wordEnds }: WordTrie, node: number): boolean {
  return (wordEnds[node >>> 3] & (1 << (node & 7))) !== 0;
}

/** Whether a stretch of the text is one of the words. */
export function hasWord(trie: WordTrie, text: string, start: number, end: number): boolean {
  let node = firstNode(trie, text.charCodeAt(start));
  for (let i = start + 1; i < end && node !== NONE; i++) node = childOf(trie, node, text.charCodeAt(i));
  return node !== NONE && endsWord(trie, node);
}

/** The built-in pack has this chunk besides its shards. */
export const COUNT_WORDS_CHUNK = 'count-words';

export function encodeWordTrie(words: Iterable<string>): Uint8Array {
  return encodeArrays(buildWordTrie(words));
}

export const WORD_TRIE: ChunkDecoder<WordTrie> = {
  decode(bytes) {
    // A literal gives every trie the same shape, wherever it comes from.
    const { units, firstChild, wordEnds, firstNodes } = decodeArrays<WordTrie>(bytes);
    return { units, firstChild, wordEnds, firstNodes };
  },
};

/** A pack's content: a trie for each of at most `count` shards. */
export function shardWords(words: readonly string[], count: number): PackContent {
  const { shardStarts, shards } = cutIntoShards(words, count, (word) => word);
  return { meta: { shardStarts }, chunks: shards.map((shard, i) => [shardName(i), encodeWordTrie(shard)]) };
}
