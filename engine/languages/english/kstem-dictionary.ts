import { decodeUtf8 } from '../../encoding.ts';
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { lookUp, NONE, type Trie } from '../../text/trie.ts';

/** What the trie holds for a word. From `FIRST_ROOT` on, a value tells which of the roots the word is a form of. */
export const Entry = { HEADWORD: 0, FALSE_BASE: 1, FIRST_ROOT: 2 } as const;

export interface KStemArrays extends Trie {
  /** In UTF-8, with spaces between them. */
  readonly roots: Uint8Array;
}

export class KStemDictionary {
  readonly #words: Trie;
  readonly #roots: readonly string[];

  constructor(arrays: KStemArrays) {
    this.#words = arrays;
    this.#roots = decodeUtf8(arrays.roots).split(' ');
  }

  /** The stem of a listed word: the word itself, or a root such as "italy" for "italian". */
  stemOf(word: string): string | undefined {
    const entry = lookUp(this.#words, word);
    if (entry === NONE) return undefined;
    return entry < Entry.FIRST_ROOT ? word : this.#roots[entry - Entry.FIRST_ROOT];
  }

  /** A word in -e that only looks like the base of a verb form: "suited" is from "suit", and not from "suite". */
  isFalseBase(word: string): boolean {
    return lookUp(this.#words, word) === Entry.FALSE_BASE;
  }
}

export const KSTEM_DICTIONARY: ChunkDecoder<KStemDictionary> = {
  decode: (bytes) => new KStemDictionary(decodeArrays<KStemArrays>(bytes)),
};
