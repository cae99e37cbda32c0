import type { Budget } from '../../budget.ts';
import { NONE } from '../trie.ts';
import type { Dictionary } from './dictionary.ts';
import {
  COLUMN,
  COST,
  ENTRY_COUNT,
  ENTRY_SIZE,
  FIRST_ENTRY,
  FIRST_NODE,
  FIRST_SPAN,
  ID_MASK,
  LAST_SPAN,
  LEFT,
  NEXT_SPAN,
  NODE_BITS,
  NODE_SIZE,
  NODES_END,
  NODES_START,
  ORIGIN,
  PLACE_BITS,
  PLACE_SIZE,
  PREVIOUS,
  RIGHT,
  SPAN,
  SPAN_BITS,
  START,
  TOTAL,
  WORD_START,
} from './layout.ts';
import type { Lexicon } from './lexicon.ts';
import { grown, KEPT_NODES, Nodes, Origin, USER_WORD_COST } from './nodes.ts';

const STEPS_PER_NODE = 2;

/**
 * The words that may make up a stretch of text, with the cheapest path to each: Viterbi's lattice, in flat arrays.
 * Words are first only listed where they end. `connect` then gives all those of one place their nodes, in one loop.
 */
export class Lattice {
  text = '';
  /** All before this position is settled. */
  base = 0;
  /** The furthest position that any word has reached. */
  furthest = 0;
  dictionary!: Dictionary;
  budget!: Budget;
  readonly nodes = new Nodes();

  #places: Int32Array = new Int32Array(KEPT_NODES * PLACE_SIZE);
  /** The position of the first place. */
  #firstPlace = 0;

  /** Starts on a text, with one node at 0 that stands for its beginning. */
  reset(text: string, dictionary: Dictionary, budget: Budget): void {
    this.text = text;
    this.dictionary = dictionary;
    this.budget = budget;
    this.base = this.furthest = this.#firstPlace = 0;
    const span = this.nodes.addSpan(Origin.known, dictionary.unknown, NONE, 1, 0, 0, 0);
    this.#append(this.nodes.add(span, 0, dictionary.model.columns[0], NONE));
  }

  /** Lets go of the text and its chunks, since a lattice is used again and outlives them. */
  release(): void {
    this.#clear();
    if (this.#places.length > KEPT_NODES * PLACE_SIZE) this.#places = new Int32Array(KEPT_NODES * PLACE_SIZE);
    this.text = '';
    this.dictionary = undefined as never;
  }

  /** Lists the entries from `first` up to `last` as words that follow whatever ends at `start`. */
  add(
    origin: Origin,
    lexicon: Lexicon,
    first: number,
    last: number,
    start: number,
    wordStart: number,
    end: number,
  ): void {
    const span = this.nodes.addSpan(origin, lexicon, first, last - first, start, wordStart, end);
    const place = this.#placeOf(end);
    if (end > this.furthest) {
      this.furthest = end;
      if (place >= this.#places.length) this.#places = grown(this.#places, 2 * place);
    }
    const places = this.#places;
    if (places[place | FIRST_SPAN] === 0) places[place | FIRST_SPAN] = span;
    else this.nodes.spans[places[place | LAST_SPAN] | NEXT_SPAN] = span;
    places[place | LAST_SPAN] = span;
  }

  /** Gives the words that end at a position their nodes, once all are listed. Tells how many nodes end there. */
  connect(position: number): number {
    const places = this.#places;
    const place = this.#placeOf(position);
    if (places[place | FIRST_SPAN] !== 0) {
      const { nodes } = this;
      places[place | NODES_START] = nodes.end;
      for (let span = places[place | FIRST_SPAN]; span !== 0; span = nodes.spans[span | NEXT_SPAN]) {
        const before = this.#placeOf(nodes.spans[span | START]);
        this.#connectSpan(span, places[before | NODES_START], places[before | NODES_END]);
      }
      places[place | NODES_END] = nodes.end;
      places[place | FIRST_SPAN] = 0;
    }
    return (places[place | NODES_END] - places[place | NODES_START]) >> NODE_BITS;
  }

  /** Adds a node for each entry of a span, after the cheapest of the nodes from `from` up to `to`. */
  #connectSpan(span: number, from: number, to: number): void {
    const { records, spans, lexicons, end: firstNode } = this.nodes;
    const { connections, rows, columns, spacePenalties } = this.dictionary.model;
    const { entries } = lexicons[span >> SPAN_BITS] as Lexicon;
    const isSpaced = spans[span | WORD_START] !== spans[span | START];
    const extra = spans[span | ORIGIN] === Origin.user ? USER_WORD_COST : 0;
    const count = spans[span | ENTRY_COUNT];
    const end = (firstNode + (count << NODE_BITS)) | 0;
    this.budget.spend(count * (STEPS_PER_NODE + ((to - from) >> (NODE_BITS + 4))));
    spans[span | FIRST_NODE] = firstNode;
    this.nodes.end = end;

    // The hottest loop. `| 0` spares it overflow checks, and it chooses by a mask since a branch would be mispredicted.
    let entry = Math.imul(ENTRY_SIZE, spans[span | FIRST_ENTRY]);
    for (let node = firstNode; node < end; node = (node + NODE_SIZE) | 0, entry = (entry + ENTRY_SIZE) | 0) {
      const leftId = entries[(entry + LEFT) | 0] & ID_MASK;
      const row = rows[leftId];
      let previous = from;
      let least = (records[from | TOTAL] + connections[(row + records[from | COLUMN]) | 0]) | 0;
      for (let other = (from + NODE_SIZE) | 0; other < to; other = (other + NODE_SIZE) | 0) {
        const excess = (records[other | TOTAL] + connections[(row + records[other | COLUMN]) | 0] - least) | 0;
        const isCheaper = excess >> 31;
        least = (least + (excess & isCheaper)) | 0;
        previous ^= (previous ^ other) & isCheaper;
      }
      const penalty = isSpaced ? spacePenalties[leftId] : 0;
      records[node | TOTAL] = (least + entries[(entry + COST) | 0] + extra + penalty) | 0;
      records[node | COLUMN] = columns[entries[(entry + RIGHT) | 0] & ID_MASK];
      records[node | PREVIOUS] = previous;
      records[node | SPAN] = span;
    }
  }

  /** Whether any word ends at a position. */
  reaches(position: number): boolean {
    if (position > this.furthest) return false;
    return this.#places[this.#placeOf(position) | FIRST_SPAN] !== 0 || this.firstAt(position) < this.#endAt(position);
  }

  /** The first of the nodes that end at a position. */
  firstAt(position: number): number {
    return this.#places[this.#placeOf(position) | NODES_START];
  }

  nodesAt(position: number): number[] {
    const nodes: number[] = [];
    for (let node = this.firstAt(position), end = this.#endAt(position); node < end; node += NODE_SIZE)
      nodes.push(node);
    return nodes;
  }

  /** The node ending at a position that is cheapest when a word with this left id follows; without one, as it stands. */
  cheapestAt(position: number, leftId = NONE): number {
    const first = this.firstAt(position);
    const end = this.#endAt(position);
    this.budget.spend(STEPS_PER_NODE + ((end - first) >> (NODE_BITS + 2)));
    let best = NONE;
    let least = 0;
    for (let node = first; node < end; node += NODE_SIZE) {
      const cost = this.costBefore(node, leftId);
      if (best !== NONE && cost >= least) continue;
      best = node;
      least = cost;
    }
    return best;
  }

  /** What a word with this left id costs more after a node. */
  connectionCost(node: number, leftId: number): number {
    const { connections, rows } = this.dictionary.model;
    return connections[rows[leftId] + this.nodes.columnOf(node)];
  }

  /** The cost of a node's path up to a word with this left id, or as it stands for `NONE`. */
  costBefore(node: number, leftId: number): number {
    return this.nodes.totalOf(node) + (leftId === NONE ? 0 : this.connectionCost(node, leftId));
  }

  /** Forgets that any node ends at a position, or any but one. The nodes themselves stay readable. */
  clearAt(position: number, kept = NONE): void {
    const place = this.#placeOf(position);
    this.#places[place | NODES_START] = kept;
    this.#places[place | NODES_END] = kept === NONE ? NONE : kept + NODE_SIZE;
  }

  /** Adds a node's word again, after another node and at a penalty. Its place must be the last that was cleared. */
  addAgain(node: number, previous: number, penalty: number): void {
    const { nodes } = this;
    const total = this.costBefore(previous, nodes.leftIdOf(node)) + nodes.wordCostOf(node) + penalty;
    const [start, end] = [nodes.startOf(node), nodes.endOf(node)];
    const span = nodes.addSpan(nodes.originOf(node), nodes.lexiconOf(node), nodes.entryOf(node), 1, start, start, end);
    this.#append(nodes.add(span, total, nodes.columnOf(node), previous));
  }

  /** Moves `base` to a position beyond which no word ends. Nodes from before the call are then not to be used. */
  settleUpTo(position: number): void {
    this.base = position;
    const { nodes } = this;
    if (nodes.count < KEPT_NODES / 2) return;
    const kept = this.nodesAt(position).map((node) => ({
      origin: nodes.originOf(node),
      lexicon: nodes.lexiconOf(node),
      entry: nodes.entryOf(node),
      total: nodes.totalOf(node),
      column: nodes.columnOf(node),
    }));
    this.#clear();
    this.#firstPlace = position;
    for (const { origin, lexicon, entry, total, column } of kept) {
      const span = nodes.addSpan(origin, lexicon, entry, 1, position, position, position);
      this.#append(nodes.add(span, total, column, NONE));
    }
  }

  #clear(): void {
    this.#places.fill(0, 0, this.#placeOf(this.furthest + 1));
    this.nodes.clear();
  }

  #placeOf(position: number): number {
    return (position - this.#firstPlace) << PLACE_BITS;
  }

  #endAt(position: number): number {
    return this.#places[this.#placeOf(position) | NODES_END];
  }

  /** Adds the newest node to those of its place, which must be none, or the ones just before it. */
  #append(node: number): void {
    const places = this.#places;
    const place = this.#placeOf(this.nodes.endOf(node));
    if (places[place | NODES_START] === places[place | NODES_END]) places[place | NODES_START] = node;
    places[place | NODES_END] = node + NODE_SIZE;
  }
}
