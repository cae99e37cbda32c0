import type { Budget } from '../../budget.ts';
import { NONE } from '../trie.ts';
import { connectorOf, STEPS_PER_NODE } from './connect.ts';
import type { Dictionary } from './dictionary.ts';
import type { Lexicon } from './lexicon.ts';
import { type Nodes, nodesIn, Origin } from './nodes.ts';
import { createTables, makeRoom, resize, shrink } from './tables.ts';

/** Settled nodes are dropped once there are this many, so that the rows in use stay in the processor's cache. */
const MAX_SETTLED_NODES = 1024;

/**
 * The words that may make up a stretch of text, with the cheapest path to each: Viterbi's lattice. Words are first only
 * listed where they end. `connect` then gives a whole stretch its nodes, in one loop.
 */
export interface Lattice {
  readonly text: string;
  /** All before this position is settled. */
  readonly base: number;
  /** The furthest position that any word has reached. */
  readonly furthest: number;
  readonly dictionary: Dictionary;
  readonly budget: Budget;
  readonly nodes: Nodes;

  /** Starts on a text, with one node at 0 that stands for its beginning. */
  reset(text: string, dictionary: Dictionary, budget: Budget): void;
  /** Lets go of the text and its chunks, since a lattice is used again and outlives them. */
  release(): void;
  /** Lists the entries from `first` up to `last` as words that follow whatever ends at `start`. */
  add(
    origin: Origin,
    lexicon: Lexicon,
    first: number,
    last: number,
    start: number,
    wordStart: number,
    end: number,
  ): void;
  /** How many words end at a position, connected or not. */
  countAt(position: number): number;
  /** Gives the listed words their nodes. No more may be listed at their places until those are cleared. */
  connect(): void;
  /** The first of the nodes that end at a position. */
  firstAt(position: number): number;
  nodesAt(position: number): number[];
  /** The node ending at a position that is cheapest when a word with this left id follows; without one, as it stands. */
  cheapestAt(position: number, leftId?: number): number;
  /** What a word with this left id costs more after a node. */
  connectionCost(node: number, leftId: number): number;
  /** The cost of a node's path up to a word with this left id, or as it stands for `NONE`. */
  costBefore(node: number, leftId: number): number;
  /** Forgets that any node ends at a position, or any but one. The nodes themselves stay readable. */
  clearAt(position: number, kept?: number): void;
  /** Adds a node's word again, after another node and at a penalty. Its place must be the last that was cleared. */
  addAgain(node: number, previous: number, penalty: number): void;
  /** Moves `base` to a position beyond which no word ends. Nodes from before the call are then not to be used. */
  settleUpTo(position: number): void;
}

/** Not a class, for the reason in tables.ts. */
export function createLattice(): Lattice {
  const tables = createTables();
  const { spans, lexicons, places } = tables;
  const nodes = nodesIn(tables);
  const connectSpans = connectorOf(tables);
  const used = {
    spans: 0,
    connectedSpans: 0,
    nodes: 0,
    /** The nodes that the spans have or will get. There is room for all of them. */
    promisedNodes: 0,
    /** The position that place 0 stands for. */
    zero: 0,
    /** The last position whose words have their nodes. */
    connected: 0,
  };

  const placeOf = (position: number): number => (position - used.zero) | 0;

  const addSpan = (
    origin: Origin,
    lexicon: Lexicon,
    first: number,
    count: number,
    start: number,
    wordStart: number,
    end: number,
  ): number => {
    used.promisedNodes += count;
    if (used.promisedNodes > spans.starts.length) makeRoom(tables, used.promisedNodes);
    const span = used.spans++;
    lexicons[span] = lexicon;
    spans.starts[span] = start;
    spans.wordStarts[span] = wordStart;
    spans.ends[span] = end;
    spans.origins[span] = origin;
    spans.firstEntries[span] = first;
    spans.entryCounts[span] = count;
    return span;
  };

  /** Gives a span of one entry its node. The nodes at its place must be none, or the newest ones. */
  const addNode = (span: number, total: number, column: number, previous: number): void => {
    const node = used.nodes++;
    tables.nodes.totals[node] = total;
    tables.nodes.columns[node] = column;
    tables.nodes.previousNodes[node] = previous;
    tables.nodes.spanOf[node] = span;
    spans.firstNodes[span] = node;
    used.connectedSpans = span + 1;
    const place = placeOf(spans.ends[span]);
    if (places.nodeCounts[place]++ === 0) places.nodeStarts[place] = node;
  };

  /** Lets go of the lexicons too, which the cache must be able to drop. */
  const clear = (): void => {
    const { nodeCounts } = places;
    for (let place = placeOf(lattice.furthest); place >= 0; place--) nodeCounts[place] = 0;
    for (let span = used.spans - 1; span >= 0; span--) lexicons[span] = undefined;
    used.spans = used.nodes = used.promisedNodes = 0;
  };

  const lattice: { -readonly [Key in keyof Lattice]: Lattice[Key] } = {
    text: '',
    base: 0,
    furthest: 0,
    dictionary: undefined as never,
    budget: undefined as never,
    nodes,

    reset(text, dictionary, budget) {
      lattice.text = text;
      lattice.dictionary = dictionary;
      lattice.budget = budget;
      lattice.base = lattice.furthest = used.zero = used.connected = 0;
      addNode(addSpan(Origin.known, dictionary.unknown, NONE, 1, 0, 0, 0), 0, dictionary.model.columns[0], NONE);
    },

    release() {
      clear();
      shrink(tables);
      lattice.text = '';
      lattice.dictionary = undefined as never;
    },

    add(origin, lexicon, first, last, start, wordStart, end) {
      const count = (last - first) | 0;
      const span = addSpan(origin, lexicon, first, count, start, wordStart, end);
      const place = placeOf(end);
      if (end > lattice.furthest) {
        if (place >= places.nodeCounts.length) resize(places, 2 * place);
        lattice.furthest = end;
      }
      const { nodeCounts } = places;
      spans.firstNodes[span] = nodeCounts[place];
      nodeCounts[place] += count;
    },

    countAt: (position) => (position > lattice.furthest ? 0 : places.nodeCounts[placeOf(position)]),

    connect() {
      const { nodeStarts, nodeCounts } = places;
      let node = used.nodes;
      for (let place = placeOf(used.connected + 1), last = placeOf(lattice.furthest); place <= last; place++) {
        nodeStarts[place] = node;
        node = (node + nodeCounts[place]) | 0;
      }
      connectSpans(used.connectedSpans, used.spans, used.zero, lattice.dictionary.model, lattice.budget);
      used.nodes = node;
      used.connectedSpans = used.spans;
      used.connected = lattice.furthest;
    },

    firstAt: (position) => places.nodeStarts[placeOf(position)],

    nodesAt(position) {
      const found: number[] = [];
      const first = lattice.firstAt(position);
      for (let node = first, end = first + lattice.countAt(position); node < end; node++) found.push(node);
      return found;
    },

    cheapestAt(position, leftId = NONE) {
      const first = lattice.firstAt(position);
      const count = lattice.countAt(position);
      lattice.budget.spend(STEPS_PER_NODE + (count >> 2));
      let best = NONE;
      let least = 0;
      for (let node = first; node < first + count; node++) {
        const cost = lattice.costBefore(node, leftId);
        if (best !== NONE && cost >= least) continue;
        best = node;
        least = cost;
      }
      return best;
    },

    connectionCost(node, leftId) {
      const { connections, rows } = lattice.dictionary.model;
      return connections[rows[leftId] + nodes.columnOf(node)];
    },

    costBefore: (node, leftId) => nodes.totalOf(node) + (leftId === NONE ? 0 : lattice.connectionCost(node, leftId)),

    clearAt(position, kept = NONE) {
      const place = placeOf(position);
      places.nodeStarts[place] = kept;
      places.nodeCounts[place] = kept === NONE ? 0 : 1;
    },

    addAgain(node, previous, penalty) {
      const total = lattice.costBefore(previous, nodes.leftIdOf(node)) + nodes.wordCostOf(node) + penalty;
      const start = nodes.startOf(node);
      const end = nodes.endOf(node);
      const span = addSpan(nodes.originOf(node), nodes.lexiconOf(node), nodes.entryOf(node), 1, start, start, end);
      addNode(span, total, nodes.columnOf(node), previous);
    },

    settleUpTo(position) {
      lattice.base = used.connected = position;
      if (used.promisedNodes < MAX_SETTLED_NODES) return;
      const kept = lattice.nodesAt(position).map((node) => ({
        origin: nodes.originOf(node),
        lexicon: nodes.lexiconOf(node),
        entry: nodes.entryOf(node),
        total: nodes.totalOf(node),
        column: nodes.columnOf(node),
      }));
      clear();
      used.zero = position;
      for (const { origin, lexicon, entry, total, column } of kept)
        addNode(addSpan(origin, lexicon, entry, 1, position, position, position), total, column, NONE);
    },
  };
  return lattice;
}
