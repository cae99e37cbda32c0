import { overLimit } from '../../errors.ts';
import { NONE } from '../trie.ts';
import {
  COLUMN,
  END,
  ENTRY_COUNT,
  FIRST_ENTRY,
  FIRST_NODE,
  NEXT_SPAN,
  NODE_BITS,
  NODE_SIZE,
  ORIGIN,
  PREVIOUS,
  SPAN,
  SPAN_BITS,
  SPAN_SIZE,
  START,
  TOTAL,
  WORD_START,
} from './layout.ts';
import { costOf, type Lexicon, leftIdOf, rightIdOf } from './lexicon.ts';

/** Where a word comes from. */
export const Origin = { known: 0, unknown: 1, user: 2 } as const;
export type Origin = (typeof Origin)[keyof typeof Origin];

/** What a word of a user dictionary costs on top of its lexicon's 0: so little that it always wins. */
export const USER_WORD_COST = -100_000;

/** 14 MB. Only a user's dictionary can offer so many words. */
const MAX_NODES = 262_144;
/** The room that stays between texts. */
export const KEPT_NODES = 2048;

export function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** Holds a lattice's nodes and their spans, as layout.ts describes them. Adding a span may replace the arrays. */
export class Nodes {
  records: Int32Array = new Int32Array(KEPT_NODES * NODE_SIZE);
  /** Where the next node goes. */
  end = 0;
  /** The nodes that the spans have or will get. There is room for all of them. */
  count = 0;
  spans: Int32Array = new Int32Array(KEPT_NODES * SPAN_SIZE);
  /** By span. */
  readonly lexicons = new Array<Lexicon | undefined>(KEPT_NODES).fill(undefined);
  #spansEnd = 0;

  addSpan(
    origin: Origin,
    lexicon: Lexicon,
    first: number,
    count: number,
    start: number,
    wordStart: number,
    end: number,
  ): number {
    this.count += count;
    if (this.count > this.lexicons.length) this.#makeRoom();
    const { spans } = this;
    const span = this.#spansEnd;
    this.#spansEnd = span + SPAN_SIZE;
    this.lexicons[span >> SPAN_BITS] = lexicon;
    spans[span | START] = start;
    spans[span | WORD_START] = wordStart;
    spans[span | END] = end;
    spans[span | ORIGIN] = origin;
    spans[span | FIRST_ENTRY] = first;
    spans[span | ENTRY_COUNT] = count;
    spans[span | NEXT_SPAN] = 0;
    return span;
  }

  /** Gives a span of one entry its node. */
  add(span: number, total: number, column: number, previous: number): number {
    const { records, end: node } = this;
    records[node | TOTAL] = total;
    records[node | COLUMN] = column;
    records[node | PREVIOUS] = previous;
    records[node | SPAN] = span;
    this.spans[span | FIRST_NODE] = node;
    this.end = node + NODE_SIZE;
    return node;
  }

  /** Lets go of the lexicons too, which the cache must be able to drop. */
  clear(): void {
    const { lexicons } = this;
    for (let i = this.#spansEnd >> SPAN_BITS; i > 0; ) lexicons[--i] = undefined;
    this.end = this.#spansEnd = this.count = 0;
    if (lexicons.length === KEPT_NODES) return;
    this.records = new Int32Array(KEPT_NODES * NODE_SIZE);
    this.spans = new Int32Array(KEPT_NODES * SPAN_SIZE);
    lexicons.length = KEPT_NODES;
  }

  /** The cost of the cheapest path to a node, its word included. */
  totalOf(node: number): number {
    return this.records[node | TOTAL];
  }

  /** Paths through this node count their cost from here. */
  restartAt(node: number): void {
    this.records[node | TOTAL] = 0;
  }

  columnOf(node: number): number {
    return this.records[node | COLUMN];
  }

  previousOf(node: number): number {
    return this.records[node | PREVIOUS];
  }

  /** Where the word before it ends. */
  startOf(node: number): number {
    return this.spans[this.records[node | SPAN] | START];
  }

  /** Where it starts itself, which may be after a space. */
  wordStartOf(node: number): number {
    return this.spans[this.records[node | SPAN] | WORD_START];
  }

  endOf(node: number): number {
    return this.spans[this.records[node | SPAN] | END];
  }

  originOf(node: number): Origin {
    return this.spans[this.records[node | SPAN] | ORIGIN] as Origin;
  }

  lexiconOf(node: number): Lexicon {
    return this.lexicons[this.records[node | SPAN] >> SPAN_BITS] as Lexicon;
  }

  /** `NONE` for the text's beginning. */
  entryOf(node: number): number {
    const span = this.records[node | SPAN];
    return this.spans[span | FIRST_ENTRY] + ((node - this.spans[span | FIRST_NODE]) >> NODE_BITS);
  }

  leftIdOf(node: number): number {
    return leftIdOf(this.lexiconOf(node), this.entryOf(node));
  }

  rightIdOf(node: number): number {
    return rightIdOf(this.lexiconOf(node), this.entryOf(node));
  }

  wordCostOf(node: number): number {
    const entry = this.entryOf(node);
    if (entry === NONE) return 0;
    return this.originOf(node) === Origin.user ? USER_WORD_COST : costOf(this.lexiconOf(node), entry);
  }

  #makeRoom(): void {
    if (this.count > MAX_NODES) {
      throw overLimit(
        `analysis passed the limit of ${MAX_NODES} possible words in one stretch of text; ` +
          'list fewer words that repeat or overlap in the dictionary',
      );
    }
    const room = Math.min(2 * this.count, MAX_NODES);
    this.records = grown(this.records, room * NODE_SIZE);
    this.spans = grown(this.spans, room * SPAN_SIZE);
    while (this.lexicons.length < room) this.lexicons.push(undefined);
  }
}
