import type { Budget } from '../../budget.ts';
import { childOf, NONE, ROOT } from '../trie.ts';
import type { Dictionary } from './dictionary.ts';
import type { Lexicon } from './lexicon.ts';

/** Where a word comes from. */
export const Origin = { known: 0, unknown: 1, user: 2 } as const;
export type Origin = (typeof Origin)[keyof typeof Origin];

/** What a word of a user dictionary costs, whatever its lexicon says: so little that it always wins. */
const USER_WORD_COST = -100_000;

// A node is a word at a place, with the cheapest path to it. It is known by its offset in `nodes`, and has these fields.
/** The cost of that path, the word included. */
export const TOTAL = 0;
export const PREVIOUS = 1;
/** Where the word before it ends, and where it starts itself. A space may lie between. */
export const START = 2;
export const WORD_START = 3;
export const END = 4;
export const LEFT_ID = 5;
export const RIGHT_ID = 6;
export const WORD_COST = 7;
export const ORIGIN = 8;
export const ENTRY = 9;
/** The next node that ends at the same place. They are listed in the order they came, and the first wins a tie. */
export const NEXT = 10;
const LEXICON_INDEX = 11;
const NODE_SIZE = 12;

const STEPS_PER_NODE = 2;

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
  #lexicons: Lexicon[] = [];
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
    this.#lexicons = [];
    this.nodes.fill(0, 0, NODE_SIZE);
    this.nodes[PREVIOUS] = this.nodes[ENTRY] = NONE;
    this.#append(0, 0);
  }

  /** Lets go of the text and its chunks, since a lattice is used again and outlives them. */
  release(): void {
    this.text = '';
    this.#lexicons = [];
    this.dictionary = undefined as never;
  }

  /** The first node that ends at a position, or `NONE`. */
  firstAt(position: number): number {
    return position > this.furthest ? NONE : this.#ends[2 * (position - this.base)] - 1;
  }

  lexiconOf(node: number): Lexicon {
    return this.#lexicons[this.nodes[node + LEXICON_INDEX]];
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
      if (cost < least) [best, least] = [node, cost];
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
    let size = 0;
    for (let node = only === NONE ? this.firstAt(position) : only; node !== NONE; node = nodes[node + NEXT]) {
      if (size === this.#followed.length) this.#followed = grown(this.#followed, size);
      this.#followed[size++] = node;
      this.#followed[size++] = nodes[node + TOTAL];
      this.#followed[size++] = columns[nodes[node + RIGHT_ID]];
      if (only !== NONE) break;
    }
    this.#followedSize = size;
    this.#position = position;
  }

  /** Adds every dictionary word that the text has at `wordStart`, and tells whether there was one. */
  addKnownWords(wordStart: number): boolean {
    const size = this.#size;
    const unit = this.text.charCodeAt(wordStart);
    for (const { shards, shardOf } of this.dictionary.words)
      this.addMatches(Origin.known, shards[shardOf[unit]], wordStart);
    return this.#size > size;
  }

  /** The same for one lexicon. */
  addMatches(origin: Origin, lexicon: Lexicon, wordStart: number): boolean {
    const { text } = this;
    const { firstEntry } = lexicon;
    const size = this.#size;
    let end = wordStart;
    for (let branch = ROOT; end < text.length; ) {
      branch = childOf(lexicon, branch, text.charCodeAt(end++));
      if (branch === NONE) break;
      const first = firstEntry[branch];
      const last = firstEntry[branch + 1];
      if (first < last) this.addEntries(origin, lexicon, first, last, wordStart, end);
    }
    this.budget.spend(end - wordStart);
    return this.#size > size;
  }

  addUnknownWord(characterClass: number, wordStart: number, end: number): void {
    const { unknown } = this.dictionary;
    const branch = childOf(unknown, ROOT, characterClass);
    if (branch === NONE) return;
    this.addEntries(
      Origin.unknown,
      unknown,
      unknown.firstEntry[branch],
      unknown.firstEntry[branch + 1],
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
    const needed = this.#size + (last - first) * NODE_SIZE;
    if (needed > this.nodes.length) this.nodes = grown(this.nodes, needed);
    if (this.#lexicons.length === 0 || this.#lexicons[this.#lexicons.length - 1] !== lexicon)
      this.#lexicons.push(lexicon);
    const { nodes } = this;
    const { connections, rows, spacePenalties } = this.dictionary.model;
    const followed = this.#followed;
    const followedSize = this.#followedSize;
    this.budget.spend((last - first) * (STEPS_PER_NODE + (followedSize >>> 4)));

    for (let entry = first; entry < last; entry++) {
      const leftId = lexicon.leftIds[entry];
      const row = rows[leftId];
      let best = 0;
      let least = followed[1] + connections[row + followed[2]];
      for (let i = 3; i < followedSize; i += 3) {
        const cost = followed[i + 1] + connections[row + followed[i + 2]];
        if (cost < least) {
          least = cost;
          best = i;
        }
      }
      const wordCost = origin === Origin.user ? USER_WORD_COST : lexicon.costs[entry];
      const node = this.#size;
      nodes[node + TOTAL] = least + wordCost + penalty + (wordStart > this.#position ? spacePenalties[leftId] : 0);
      nodes[node + PREVIOUS] = followed[best];
      nodes[node + START] = this.#position;
      nodes[node + WORD_START] = wordStart;
      nodes[node + LEFT_ID] = leftId;
      nodes[node + RIGHT_ID] = lexicon.rightIds[entry];
      nodes[node + WORD_COST] = wordCost;
      nodes[node + ORIGIN] = origin;
      nodes[node + ENTRY] = entry;
      nodes[node + LEXICON_INDEX] = this.#lexicons.length - 1;
      this.#append(node, end);
    }
  }

  /** Forgets all but the nodes that end at a position, which then know only their totals, ids and costs. */
  forgetBefore(position: number): void {
    const { nodes } = this;
    let node = this.firstAt(position);
    this.#ends.fill(0, 0, 2 * (this.furthest - this.base + 1));
    this.base = position;
    this.#size = 0;
    this.#lexicons.length = 0;
    // A list runs towards higher offsets, so no copy lands on a node that is still to be read.
    while (node !== NONE) {
      const next = nodes[node + NEXT];
      for (let field = 0; field < NODE_SIZE; field++) nodes[this.#size + field] = nodes[node + field];
      nodes[this.#size + PREVIOUS] = NONE;
      this.#append(this.#size, position);
      node = next;
    }
  }

  #append(node: number, end: number): void {
    const slot = 2 * (end - this.base);
    if (slot >= this.#ends.length) this.#ends = grown(this.#ends, slot + 2);
    const ends = this.#ends;
    if (ends[slot] === 0) ends[slot] = node + 1;
    else this.nodes[ends[slot + 1] - 1 + NEXT] = node;
    ends[slot + 1] = node + 1;
    this.nodes[node + END] = end;
    this.nodes[node + NEXT] = NONE;
    this.#size = node + NODE_SIZE;
    if (end > this.furthest) this.furthest = end;
  }
}
