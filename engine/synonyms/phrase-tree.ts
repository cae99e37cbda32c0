import type { Budget } from '../budget.ts';
import { decodeUtf16 } from '../encoding.ts';
import { unitAt } from '../text/code-units.ts';
import { NONE, ROOT } from '../text/trie.ts';

/**
 * Phrases, as plain data. Each is numbered, and is a shorter phrase (or `ROOT`) and one more word. That pair is found
 * by its hash, so a step takes as long among a million phrases as among ten.
 */
export interface PhraseTree {
  readonly parents: Int32Array;
  /** A phrase's last word runs from `wordStarts[phrase]` up to `wordStarts[phrase + 1]` in `units`. */
  readonly wordStarts: Int32Array;
  readonly units: Uint16Array;
  /** Open addressing. A slot is 0, or a phrase under the top bits of its hash, which settle most misses. */
  readonly slots: Int32Array;
}

/** A quirk: the reference joins a phrase's words with NUL, so a term that has one counts as several words. */
export const WORD_SEPARATOR = '\0';

const PHRASE_BITS = 0x3fffff;
const MAX_LOAD = 0.6;
/** Longer runs of slots are rare unless words were made to collide, and are charged. */
const FREE_PROBES = 16;
/** Up to this length, V8 joins strings into a flat one. */
const SHORT_WORD = 12;

/** FNV-1a, with its high bits folded into the low ones that choose the slot. */
function hashOf(parent: number, word: string): number {
  let hash = Math.imul(parent + 1, 0x9e3779b1);
  for (let i = 0, { length } = word; i < length; i++) hash = Math.imul(hash ^ unitAt(word, i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

function endsInWord({ wordStarts, units }: PhraseTree, phrase: number, word: string): boolean {
  const start = wordStarts[phrase];
  const { length } = word;
  if (wordStarts[phrase + 1] - start !== length) return false;
  for (let i = 0; i < length; i++) if (units[start + i] !== unitAt(word, i)) return false;
  return true;
}

/** The phrase that is `parent` and then `word`, or `NONE`. */
export function extend(tree: PhraseTree, parent: number, word: string, budget: Budget): number {
  const { slots, parents } = tree;
  const hash = hashOf(parent, word);
  for (let probes = 0; ; probes++) {
    const slot = slots[(hash + probes) & (slots.length - 1)];
    if (slot === 0) return NONE;
    if (probes > FREE_PROBES) budget.spend(1);
    if (((slot ^ hash) & ~PHRASE_BITS) !== 0) continue;
    const phrase = slot & PHRASE_BITS;
    if (parents[phrase] === parent && endsInWord(tree, phrase, word)) return phrase;
    budget.spend(word.length);
  }
}

/** The words of a phrase that has no lone surrogate. */
export function wordsOf({ parents, wordStarts, units }: PhraseTree, phrase: number, budget: Budget): string[] {
  const words: string[] = [];
  for (let rest = phrase; rest !== ROOT; rest = parents[rest]) {
    const start = wordStarts[rest];
    const end = wordStarts[rest + 1];
    budget.makeText(end - start);
    let word = '';
    if (end - start > SHORT_WORD) word = decodeUtf16(units.subarray(start, end));
    else for (let i = start; i < end; i++) word += String.fromCharCode(units[i]);
    words.push(word);
  }
  return words.reverse();
}

/** The array itself if it has this length, or else a longer copy. */
export function withRoom<Numbers extends Int32Array | Uint16Array>(numbers: Numbers, length: number): Numbers {
  if (length <= numbers.length) return numbers;
  const longer = new (numbers.constructor as new (length: number) => Numbers)(Math.ceil(length * 1.5));
  longer.set(numbers);
  return longer;
}

/** A tree that grows. Its owner bounds its `bytes`, and so keeps the phrases' numbers within `PHRASE_BITS`. */
export class PhraseTreeBuilder implements PhraseTree {
  parents = new Int32Array(1);
  wordStarts = new Int32Array(2);
  units = new Uint16Array(0);
  slots = new Int32Array(64);
  #hashes = new Int32Array(1);
  #count = 1;
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  get bytes(): number {
    return 8 * this.#count + 2 * this.wordStarts[this.#count] + this.slots.byteLength;
  }

  /** The number of the phrase, which is added if it is new. */
  add(words: readonly string[]): number {
    let phrase = ROOT;
    for (const word of words) {
      const known = extend(this, phrase, word, this.#budget);
      phrase = known === NONE ? this.#append(phrase, word) : known;
    }
    return phrase;
  }

  finish(): PhraseTree {
    return {
      parents: this.parents.slice(0, this.#count),
      wordStarts: this.wordStarts.slice(0, this.#count + 1),
      units: this.units.slice(0, this.wordStarts[this.#count]),
      slots: this.slots,
    };
  }

  #append(parent: number, word: string): number {
    const phrase = this.#count++;
    const start = this.wordStarts[phrase];
    const { length } = word;
    this.parents = withRoom(this.parents, phrase + 1);
    this.#hashes = withRoom(this.#hashes, phrase + 1);
    this.wordStarts = withRoom(this.wordStarts, phrase + 2);
    this.units = withRoom(this.units, start + length);
    this.parents[phrase] = parent;
    this.#hashes[phrase] = hashOf(parent, word);
    this.wordStarts[phrase + 1] = start + length;
    for (let i = 0; i < length; i++) this.units[start + i] = unitAt(word, i);

    if (phrase > this.slots.length * MAX_LOAD) {
      this.slots = new Int32Array(this.slots.length * 2);
      for (let earlier = ROOT + 1; earlier < phrase; earlier++) this.#seat(earlier);
    }
    this.#seat(phrase);
    return phrase;
  }

  #seat(phrase: number): void {
    const { slots } = this;
    const hash = this.#hashes[phrase];
    let index = hash & (slots.length - 1);
    while (slots[index] !== 0) index = (index + 1) & (slots.length - 1);
    slots[index] = (hash & ~PHRASE_BITS) | phrase;
  }
}
