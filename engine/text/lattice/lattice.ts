import type { Budget } from '../../budget.ts';
import { overLimit } from '../../errors.ts';
import { NONE } from '../trie.ts';
import type { Dictionary } from './dictionary.ts';
import { firstEntryOf, initialBranch, type Lexicon, nextBranch } from './lexicon.ts';
import {
  END,
  ENTRY,
  LEFT_ID,
  LEXICON_INDEX,
  NEXT,
  NODE_SIZE,
  ORIGIN,
  PREVIOUS,
  RIGHT_ID,
  START,
  TOTAL,
  WORD_COST,
  WORD_START,
} from './node.ts';

export * from './node.ts';

/** Where a word comes from. */
export const Origin = { known: 0, unknown: 1, user: 2 } as const;
export type Origin = (typeof Origin)[keyof typeof Origin];

/** What a word of a user dictionary costs, whatever its lexicon says: so little that it always wins. */
const USER_WORD_COST = -100_000;

const STEPS_PER_NODE = 2;
/** 12 MB. Only a user's dictionary can offer so many words. */
const MAX_NODES = 262_144;
/** The room that stays between texts. */
const KEPT_NODES = 16_384;
const KEPT_LEXICONS = 128;

function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(2 * length);
  larger.set(array);
  return larger;
}

/** The words that may make up a stretch of text, with the cheapest path to each: Viterbi's lattice, in flat arrays. */
export class Lattice {
  text = '';
  /** Replaced when it grows, so read it anew after adding a node. */
  nodes: Int32Array = new Int32Array(1024 * NODE_SIZE);
  /** All before this position is settled and forgotten. */
  base = 0;
  /** The furthest position that any word has reached. */
  furthest = 0;
  dictionary!: Dictionary;
  budget!: Budget;

  #size = 0;
  readonly #lexicons: (Lexicon | undefined)[] = [];
  #lexiconIndex = 0;
  /** By position from `base`: the first and the last node that end there, each plus one, so that 0 is none. */
  #ends: Int32Array = new Int32Array(2 * 1024);

  /** The nodes that new words follow, side by side: the node, its total and its column of the connections. */
  #followed: Int32Array = new Int32Array(3 * 64);
  #followedSize = 0;
  #position = 0;

  /** Starts on a text, with one node at 0 that stands for its beginning. */
  reset(text: string, dictionary: Dictionary, budget: Budget): void {
    this.#ends.fill(0, 0, 2 * (this.furthest - this.base + 1));
    this.text = text;
    this.dictionary = dictionary;
    this.budget = budget;
    this.base = this.furthest = this.#size = 0;
    this.#lexicons[0] = dictionary.unknown;
    this.#lexiconIndex = 0;
    this.nodes.fill(0, 0, NODE_SIZE);
    this.nodes[PREVIOUS] = this.nodes[ENTRY] = this.nodes[NEXT] = NONE;
    this.#append(0, 0, 0);
  }

  /** Lets go of the text and its chunks, since a lattice is used again and outlives them. */
  release(): void {
    this.text = '';
    this.#lexicons.fill(undefined);
    this.dictionary = undefined as never;
    if (this.nodes.length > KEPT_NODES * NODE_SIZE) this.nodes = new Int32Array(KEPT_NODES * NODE_SIZE);
    if (this.#lexicons.length > KEPT_LEXICONS) this.#lexicons.length = KEPT_LEXICONS;
  }

  /** The first node that ends at a position, or `NONE`. */
  firstAt(position: number): number {
    return position > this.furthest ? NONE : this.#ends[2 * (position - this.base)] - 1;
  }

  lexiconOf(node: number): Lexicon {
    return this.#lexicons[this.nodes[node + LEXICON_INDEX]] as Lexicon;
  }

  connectionCost(rightId: number, leftId: number): number {
    const { connections, rows, columns } = this.dictionary.model;
    return connections[rows[leftId] + columns[rightId]];
  }

  /** The node ending at a position that is cheapest when a word with this left id follows; without one, as it stands. */
  cheapestAt(position: number, leftId = NONE): number {
    const { nodes } = this;
    let best = NONE;
    let least = Number.POSITIVE_INFINITY;
    for (let node = this.firstAt(position); node !== NONE; node = nodes[node + NEXT]) {
      const cost = nodes[node + TOTAL] + (leftId === NONE ? 0 : this.connectionCost(nodes[node + RIGHT_ID], leftId));
      if (cost >= least) continue;
      best = node;
      least = cost;
    }
    return best;
  }

  /** Forgets that any node ends at a position, or any but one. The nodes themselves stay readable. */
  clearAt(position: number, kept = NONE): void {
    const slot = 2 * (position - this.base);
    this.#ends[slot] = this.#ends[slot + 1] = kept + 1;
    if (kept !== NONE) this.nodes[kept + NEXT] = NONE;
  }

  /** The words that are added next follow the nodes that end at this position, or only the given one of them. */
  follow(position: number, only = NONE): void {
    const { nodes } = this;
    const { columns } = this.dictionary.model;
    let followed = this.#followed;
    let size = 0;
    for (let node = only === NONE ? this.firstAt(position) : only; node !== NONE; node = nodes[node + NEXT]) {
      if (size === followed.length) followed = this.#followed = grown(followed, size);
      followed[size++] = node;
      followed[size++] = nodes[node + TOTAL];
      followed[size++] = columns[nodes[node + RIGHT_ID]];
      if (only !== NONE) break;
    }
    this.#followedSize = size;
    this.#position = position;
  }

  /** Adds every dictionary word that the text has at `wordStart`, and tells whether there was one. */
  addKnownWords(wordStart: number): boolean {
    const size = this.#size;
    const unit = this.text.charCodeAt(wordStart);
    const { words } = this.dictionary;
    for (let i = 0; i < words.length; i++) {
      this.addMatches(Origin.known, words[i].shards[words[i].shardOf[unit]], wordStart);
    }
    return this.#size > size;
  }

  /** The same for one lexicon. */
  addMatches(origin: Origin, lexicon: Lexicon, wordStart: number): boolean {
    const { text } = this;
    const size = this.#size;
    let end = wordStart + 1;
    for (let branch = initialBranch(lexicon, text.charCodeAt(wordStart)); branch !== NONE; ) {
      const first = firstEntryOf(lexicon, branch);
      const last = firstEntryOf(lexicon, branch + 1);
      if (first < last) this.addEntries(origin, lexicon, first, last, wordStart, end);
      if (end === text.length) break;
      branch = nextBranch(lexicon, branch, text.charCodeAt(end++));
    }
    this.budget.spend(end - wordStart);
    return this.#size > size;
  }

  addUnknownWord(characterClass: number, wordStart: number, end: number): void {
    const { unknown } = this.dictionary;
    const branch = initialBranch(unknown, characterClass);
    if (branch === NONE) return;
    this.addEntries(
      Origin.unknown,
      unknown,
      firstEntryOf(unknown, branch),
      firstEntryOf(unknown, branch + 1),
      wordStart,
      end,
    );
  }

  /** Adds a node for each entry from `first` up to `last`, after the cheapest of the followed nodes. */
  addEntries(
    origin: Origin,
    lexicon: Lexicon,
    first: number,
    last: number,
    wordStart: number,
    end: number,
    penalty = 0,
  ): void {
    let node = this.#size;
    const size = node + (last - first) * NODE_SIZE;
    if (size === node) return;
    if (size > this.nodes.length) this.#makeRoom(size);
    if (lexicon !== this.#lexicons[this.#lexiconIndex]) this.#lexicons[++this.#lexiconIndex] = lexicon;
    this.#append(node, size - NODE_SIZE, end);

    const { nodes } = this;
    const { connections, rows, spacePenalties } = this.dictionary.model;
    const { entries } = lexicon;
    const followed = this.#followed;
    const followedSize = this.#followedSize;
    const start = this.#position;
    const lexiconIndex = this.#lexiconIndex;
    this.budget.spend((last - first) * (STEPS_PER_NODE + (followedSize >>> 4)));

    // The hottest loop. `| 0` spares it overflow checks, and it chooses by a mask since a branch would be mispredicted.
    let previous = NONE;
    let least = 0;
    let lastLeftId = NONE;
    for (let entry = first; entry < last; entry++, node = (node + NODE_SIZE) | 0) {
      const leftId = entries[3 * entry];
      // Neighbouring entries often differ only in their reading.
      if (leftId !== lastLeftId) {
        const row = rows[leftId];
        let best = 0;
        least = (followed[1] + connections[(row + followed[2]) | 0]) | 0;
        for (let i = 3; i < followedSize; i = (i + 3) | 0) {
          const excess = (followed[(i + 1) | 0] + connections[(row + followed[(i + 2) | 0]) | 0] - least) | 0;
          const isCheaper = excess >> 31;
          least = (least + (excess & isCheaper)) | 0;
          best ^= (best ^ i) & isCheaper;
        }
        previous = followed[best];
        lastLeftId = leftId;
      }
      const wordCost = origin === Origin.user ? USER_WORD_COST : entries[3 * entry + 2];
      nodes[node + TOTAL] = (least + wordCost + penalty + (wordStart > start ? spacePenalties[leftId] : 0)) | 0;
      nodes[node + PREVIOUS] = previous;
      nodes[node + START] = start;
      nodes[node + WORD_START] = wordStart;
      nodes[node + END] = end;
      nodes[node + LEFT_ID] = leftId;
      nodes[node + RIGHT_ID] = entries[3 * entry + 1];
      nodes[node + WORD_COST] = wordCost;
      nodes[node + ORIGIN] = origin;
      nodes[node + ENTRY] = entry;
      nodes[node + NEXT] = node + NODE_SIZE;
      nodes[node + LEXICON_INDEX] = lexiconIndex;
    }
    nodes[size - NODE_SIZE + NEXT] = NONE;
  }

  /** Forgets all but the nodes that end at a position, which then know only their totals, ids and costs. */
  forgetBefore(position: number): void {
    const { nodes } = this;
    let node = this.firstAt(position);
    this.#ends.fill(0, 0, 2 * (this.furthest - this.base + 1));
    this.base = position;
    this.#size = 0;
    this.#lexiconIndex = 0;
    // A list runs towards higher offsets, so no copy lands on a node that is still to be read.
    while (node !== NONE) {
      const next = nodes[node + NEXT];
      for (let field = 0; field < NODE_SIZE; field++) nodes[this.#size + field] = nodes[node + field];
      nodes[this.#size + PREVIOUS] = nodes[this.#size + NEXT] = NONE;
      this.#append(this.#size, this.#size, position);
      node = next;
    }
  }

  /** Puts the newest nodes, from `first` to `last`, on the list of those that end at a position. */
  #append(first: number, last: number, end: number): void {
    const slot = 2 * (end - this.base);
    if (slot >= this.#ends.length) this.#ends = grown(this.#ends, slot + 2);
    const ends = this.#ends;
    if (ends[slot] === 0) ends[slot] = first + 1;
    else this.nodes[ends[slot + 1] - 1 + NEXT] = first;
    ends[slot + 1] = last + 1;
    this.#size = last + NODE_SIZE;
    if (end > this.furthest) this.furthest = end;
  }

  #makeRoom(size: number): void {
    if (size > MAX_NODES * NODE_SIZE) {
      throw overLimit(
        `analysis passed the limit of ${MAX_NODES} possible words in one stretch of text; ` +
          'list fewer words that repeat or overlap in the dictionary',
      );
    }
    this.nodes = grown(this.nodes, Math.min(size, (MAX_NODES * NODE_SIZE) / 2));
  }
}
