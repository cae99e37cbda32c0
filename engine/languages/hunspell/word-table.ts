import { overLimit } from '../../errors.ts';
import { unitAt } from '../../text/code-units.ts';
import { NONE } from '../../text/trie.ts';

/** A hash table of words, each with a number. A word may stand in it many times; its numbers then come in order. */
export interface WordTable {
  /** The word of `entry` runs from `starts[entry]` up to `starts[entry + 1]`. */
  readonly units: Uint16Array;
  readonly starts: Int32Array;
  readonly values: Int32Array;
  /** The first entry of each bucket, and the entry after each entry, or `NONE`. */
  readonly buckets: Int32Array;
  readonly next: Int32Array;
}

const FNV_BASIS = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
const MAX_BYTES = 32 * 1024 * 1024;
const BYTES_PER_ENTRY = 16;

/** FNV-1a, cut to 30 bits so that it is a small integer in every runtime. */
function hashOf(word: string): number {
  let hash = FNV_BASIS;
  for (let i = 0, { length } = word; i < length; i++) hash = Math.imul(hash ^ unitAt(word, i), FNV_PRIME);
  return hash >>> 2;
}

/** The start of the chain that holds every entry of the word, and perhaps others. */
export function firstCandidate({ buckets }: WordTable, word: string): number {
  return buckets[hashOf(word) % buckets.length];
}

export function isEntryOf({ units, starts }: WordTable, entry: number, word: string): boolean {
  const start = starts[entry];
  const { length } = word;
  if (starts[entry + 1] - start !== length) return false;
  for (let i = 0; i < length; i++) if (units[start + i] !== unitAt(word, i)) return false;
  return true;
}

/** Keeps no object for a word, since a dictionary may have a million. */
export class WordTableBuilder {
  #units = new Uint16Array(1024);
  readonly #starts = [0];
  readonly #values: number[] = [];
  readonly #hashes: number[] = [];

  add(word: string, value: number): void {
    const start = this.#starts[this.#values.length];
    const end = start + word.length;
    if (2 * end + BYTES_PER_ENTRY * this.#values.length > MAX_BYTES) {
      throw overLimit("a Hunspell dictionary's words may take at most 32 MiB, which is about 800,000 of them");
    }
    if (end > this.#units.length) {
      const larger = new Uint16Array(end + (end >>> 1));
      larger.set(this.#units);
      this.#units = larger;
    }
    for (let i = start; i < end; i++) this.#units[i] = unitAt(word, i - start);
    this.#starts.push(end);
    this.#values.push(value);
    this.#hashes.push(hashOf(word));
  }

  /** Each value becomes `renumbered[value]`. */
  build(renumbered: Int32Array): WordTable {
    const values = Int32Array.from(this.#values, (value) => renumbered[value]);
    const buckets = new Int32Array(values.length | 1).fill(NONE);
    const next = new Int32Array(values.length);
    // A chain grows at its head, so the highest values go in first.
    for (const entry of values.map((_, index) => index).sort((a, b) => values[b] - values[a])) {
      const bucket = this.#hashes[entry] % buckets.length;
      next[entry] = buckets[bucket];
      buckets[bucket] = entry;
    }
    const starts = Int32Array.from(this.#starts);
    return { units: this.#units.slice(0, starts[values.length]), starts, values, buckets, next };
  }
}
