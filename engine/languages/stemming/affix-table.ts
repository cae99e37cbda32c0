import { itemsOf } from './letters.ts';
import type { Word } from './word.ts';

export interface Affix<Value> {
  readonly length: number;
  readonly value: Value;
  /** The longest of the shorter affixes that match wherever this one does. */
  readonly shorter: Affix<Value> | undefined;
}

/** A list of affixes, and what they stand for. */
export type AffixEntry<Value> = readonly [affixes: string, value: Value];

/**
 * Finds the longest suffix or prefix among many, in one step for each of its letters. Build it behind `lazy`.
 * A language has few letters, so unlike `Trie` this can afford a full row for each node, and needs no search.
 */
export class AffixTable<Value> {
  /** 1 reads prefixes, and -1 reads suffixes from their last letter. */
  readonly #direction: number;
  readonly #firstLetter: number;
  /** The column of each letter from `#firstLetter` on. Letters in no affix have column 0, which leads nowhere. */
  readonly #columns: Uint8Array;
  readonly #width: number;
  /** A trie with a row for each node. A cell holds the next node, or 0 for none. */
  #edges: Uint16Array;
  /** For each node, the longest affix on the way to it. */
  readonly #affixes: (Affix<Value> | undefined)[] = [undefined];

  constructor(side: 'prefix' | 'suffix', entries: readonly AffixEntry<Value>[]) {
    const items = entries.flatMap(([list, value]) => itemsOf(list).map((text) => ({ text, value })));
    const spelled = items.map(({ text }) => text).join('');
    const alphabet = [...new Set(spelled.split(''))].map((letter) => letter.charCodeAt(0));
    this.#direction = side === 'prefix' ? 1 : -1;
    this.#firstLetter = Math.min(...alphabet);
    this.#columns = new Uint8Array(Math.max(...alphabet) - this.#firstLetter + 1);
    alphabet.forEach((letter, index) => {
      this.#columns[letter - this.#firstLetter] = index + 1;
    });
    this.#width = alphabet.length + 1;
    this.#edges = new Uint16Array((spelled.length + 1) * this.#width);
    // Shortest first, so that a new node inherits from a parent that is complete.
    for (const { text, value } of items.sort((a, b) => a.text.length - b.text.length)) this.#add(text, value);
    this.#edges = this.#edges.slice(0, this.#affixes.length * this.#width);
  }

  /** The longest affix that lies between two indices, and touches `start` (a prefix) or `end` (a suffix). */
  longest(word: Word, start: number, end: number): Affix<Value> | undefined {
    const direction = this.#direction;
    const firstLetter = this.#firstLetter;
    const columns = this.#columns;
    const width = this.#width;
    const edges = this.#edges;
    const { units } = word;
    let index = direction > 0 ? start : end - 1;
    let node = 0;
    for (let left = end - start; left > 0; left--, index += direction) {
      const offset = units[index] - firstLetter;
      if (offset < 0 || offset >= columns.length) break;
      const next = edges[node * width + columns[offset]];
      if (next === 0) break;
      node = next;
    }
    return this.#affixes[node];
  }

  #add(text: string, value: Value): void {
    const affixes = this.#affixes;
    let node = 0;
    for (let i = 0; i < text.length; i++) {
      const letter = text.charCodeAt(this.#direction > 0 ? i : text.length - 1 - i);
      const cell = node * this.#width + this.#columns[letter - this.#firstLetter];
      this.#edges[cell] ||= affixes.push(affixes[node]) - 1;
      node = this.#edges[cell];
    }
    const shorter = affixes[node];
    if (shorter?.length === text.length) throw new Error(`the affix "${text}" is listed twice`);
    affixes[node] = { length: text.length, value, shorter };
  }
}
