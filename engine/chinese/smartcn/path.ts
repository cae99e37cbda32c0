// The likeliest words of a sentence, by Viterbi's algorithm over a model of word pairs.
import type { Budget } from '../../budget.ts';
import type { Shards } from '../../packs/shards.ts';
import { type Atoms, MAX_ATOMS } from './atoms.ts';
import { MAX_WORDS_AT_A_PLACE, type Shard } from './model.ts';
import { childOf, followerKeyOf, isWord, stepCostOf } from './node.ts';
import { ABSENT } from './small-map.ts';

const MAX_CANDIDATES = MAX_ATOMS * MAX_WORDS_AT_A_PLACE;
const STEPS_PER_CANDIDATE = 8;

/** Room for the search, good for one sentence after another. It holds numbers only, and so keeps no shard alive. */
export class PathFinder {
  /** After `find`: for the first atom of each word on the path, the first atom of the next. */
  readonly wordEnds = new Uint16Array(MAX_ATOMS);

  // By candidate, which is a word of the dictionary at a place in the sentence. They are in order of their starts.
  readonly #starts = new Uint16Array(MAX_CANDIDATES);
  readonly #ends = new Uint16Array(MAX_CANDIDATES);
  readonly #nodes = new Uint16Array(MAX_CANDIDATES);
  readonly #keys = new Uint16Array(MAX_CANDIDATES);
  readonly #pathCosts = new Float64Array(MAX_CANDIDATES);
  readonly #predecessors = new Uint16Array(MAX_CANDIDATES);
  /** By atom: the first candidate that starts there. */
  readonly #firsts = new Uint16Array(MAX_ATOMS + 1);

  find(atoms: Atoms, model: Shards<Shard>, budget: Budget): void {
    const count = this.#listCandidates(atoms, model);
    budget.spend(count * STEPS_PER_CANDIDATE);
    this.#connect(count, atoms, model);
    for (let word = count - 1; word > 0; word = this.#predecessors[word])
      this.wordEnds[this.#starts[word]] = this.#ends[word];
  }

  /** Gives their number. The last atom is a word by itself and part of no other, so no walk passes it. */
  #listCandidates({ count, units }: Atoms, { shardOf, shards }: Shards<Shard>): number {
    let candidate = 0;
    for (let start = 0; start < count; start++) {
      const unit = units[start];
      const { firstUnit, firstNodes, nodes } = shards[shardOf[unit]];
      this.#firsts[start] = candidate;
      let end = start + 1;
      for (let node = firstNodes[unit - firstUnit]; node !== ABSENT; node = childOf(nodes, node, units[end++])) {
        if (!isWord(nodes, node)) continue;
        this.#starts[candidate] = start;
        this.#ends[candidate] = end;
        this.#nodes[candidate] = node;
        this.#keys[candidate] = followerKeyOf(nodes, node);
        this.#pathCosts[candidate++] = Number.POSITIVE_INFINITY;
      }
    }
    this.#firsts[count] = candidate;
    return candidate;
  }

  /** Gives each candidate its cheapest predecessor. Of two that tie, the longer wins, since it comes first. */
  #connect(count: number, { units }: Atoms, { shardOf, shards }: Shards<Shard>): void {
    const pathCosts = this.#pathCosts;
    const keys = this.#keys;
    pathCosts[0] = 0;
    for (let word = 0; word < count - 1; word++) {
      const { nodes, costs } = shards[shardOf[units[this.#starts[word]]]];
      const node = this.#nodes[word];
      const end = this.#ends[word];
      const pathCost = pathCosts[word];
      for (let next = this.#firsts[end], limit = this.#firsts[end + 1]; next < limit; next++) {
        const cost = pathCost + costs[stepCostOf(nodes, node, keys[next])];
        if (cost < pathCosts[next]) {
          pathCosts[next] = cost;
          this.#predecessors[next] = word;
        }
      }
    }
  }
}
