// The likeliest words of a sentence, by Viterbi's algorithm over a model of word pairs.
import type { Budget } from '../../budget.ts';
import type { Shards } from '../../packs/shards.ts';
import { type Atoms, MAX_ATOMS } from './atoms.ts';
import {
  BRANCH,
  DEFAULT_COST,
  FOLLOWER_KEY,
  FOLLOWS_NONE,
  LEAF,
  MAX_WORDS_AT_A_PLACE,
  NOT_A_WORD,
  PAIR_COST,
  ROOT,
  type Shard,
} from './model.ts';
import { ABSENT, findRecord } from './record-table.ts';

const NONE = -1;
const MAX_CANDIDATES = MAX_ATOMS * MAX_WORDS_AT_A_PLACE;
const STEPS_PER_CANDIDATE = 8;

/** Room for the search, good for one sentence after another. It holds numbers only, and so keeps no shard alive. */
export class PathFinder {
  /** After `find`: for the first atom of each word on the path, the first atom of the next. */
  readonly wordEnds = new Uint16Array(MAX_ATOMS);

  // By candidate, which is a word of the dictionary at a place in the sentence.
  readonly #starts = new Uint16Array(MAX_CANDIDATES);
  readonly #shards = new Uint8Array(MAX_CANDIDATES);
  readonly #nodes = new Uint16Array(MAX_CANDIDATES);
  readonly #pathCosts = new Float64Array(MAX_CANDIDATES);
  readonly #predecessors = new Int16Array(MAX_CANDIDATES);
  /** Links the candidates that end at one place, from the shortest to the longest. */
  readonly #longer = new Int16Array(MAX_CANDIDATES);
  /** By atom: the shortest candidate that ends just before it. */
  readonly #shortest = new Int16Array(MAX_ATOMS + 1);

  find({ count, units }: Atoms, { shardOf, shards }: Shards<Shard>, budget: Budget): void {
    const shortest = this.#shortest.fill(NONE, 0, count + 1);
    let candidate = 0;
    for (let start = 0; start < count; start++) {
      const shardNumber = shardOf[units[start]];
      const { nodes } = shards[shardNumber];
      for (let end = start, branch = ROOT; branch !== LEAF && end < count; ) {
        const node = findRecord(nodes, branch, units[end++]);
        if (node === ABSENT) break;
        branch = nodes.records[node + BRANCH];
        if (nodes.records[node + DEFAULT_COST] === NOT_A_WORD) continue;
        this.#starts[candidate] = start;
        this.#shards[candidate] = shardNumber;
        this.#nodes[candidate] = node;
        if (start > 0) this.#connect(candidate, shortest[start], nodes.records[node + FOLLOWER_KEY], shards);
        this.#longer[candidate] = shortest[end];
        shortest[end] = candidate++;
      }
    }
    budget.spend(candidate * STEPS_PER_CANDIDATE);

    for (let word = candidate - 1; word > 0; word = this.#predecessors[word]) {
      this.wordEnds[this.#starts[this.#predecessors[word]]] = this.#starts[word];
    }
  }

  /** Gives a candidate its cheapest predecessor. Of two that tie, the longer wins. */
  #connect(candidate: number, shortest: number, key: number, shards: readonly Shard[]): void {
    let best = shortest;
    let bestCost = Number.POSITIVE_INFINITY;
    for (let before = shortest; before !== NONE; before = this.#longer[before]) {
      const { nodes, pairs, costs } = shards[this.#shards[before]];
      const node = this.#nodes[before];
      const pair = key === FOLLOWS_NONE ? ABSENT : findRecord(pairs, node, key);
      const step = costs[pair === ABSENT ? nodes.records[node + DEFAULT_COST] : pairs.records[pair + PAIR_COST]];
      const cost = this.#pathCosts[before] + step;
      if (cost <= bestCost) {
        best = before;
        bestCost = cost;
      }
    }
    this.#predecessors[candidate] = best;
    this.#pathCosts[candidate] = bestCost;
  }
}
