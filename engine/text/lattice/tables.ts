// A lattice's memory: three tables, with an array for each field. V8 compiles such arrays into the loops that read them
// as long as the tables are made once, are held by a closure, and have never had a field replaced.
import { overLimit } from '../../errors.ts';
import type { Lexicon } from './lexicon.ts';

/** 14 MB. Only a user's dictionary can offer so many words. */
const MAX_NODES = 262_144;
/** Rows in each table. Ordinary text needs no more, even where its paths disagree for as long as they may. */
const USUAL_ROOM = 24_576;

const field = (): Int32Array => new Int32Array(USUAL_ROOM);

export type Tables = ReturnType<typeof createTables>;

export function createTables() {
  return {
    /** A span is a stretch of text with the entries of one lexicon that spell it. */
    spans: {
      /** Where the word before it ends, and where it starts itself. A space may lie between. */
      starts: field(),
      wordStarts: field(),
      ends: field(),
      origins: field(),
      firstEntries: field(),
      entryCounts: field(),
      /** Until the span is connected, this counts from the first node of its place. */
      firstNodes: field(),
    },
    /** By span. */
    lexicons: [] as (Lexicon | undefined)[],
    /** A node is one entry of a span, with the cheapest path to it. Of those at one place, the first wins a tie. */
    nodes: {
      /** The cost of that path, the word included. */
      totals: field(),
      /** Its right id's column of the connections. */
      columns: field(),
      previousNodes: field(),
      spanOf: field(),
    },
    /** A place is a position of the text, with the nodes that end there, which lie side by side. */
    places: { nodeStarts: field(), nodeCounts: field() },
  };
}

/** Gives each field this many rows, and keeps those that fit. */
export function resize(table: Record<string, Int32Array>, rows: number): void {
  for (const [name, values] of Object.entries(table)) {
    if (values.length === rows) continue;
    table[name] = new Int32Array(rows);
    table[name].set(values.subarray(0, rows));
  }
}

/** Makes room for more nodes than the tables hold, and as many spans. */
export function makeRoom({ spans, nodes }: Tables, nodeCount: number): void {
  if (nodeCount > MAX_NODES) {
    throw overLimit(
      `analysis passed the limit of ${MAX_NODES} possible words in one stretch of text; ` +
        'list fewer words that repeat or overlap in the dictionary',
    );
  }
  for (const table of [spans, nodes]) resize(table, Math.min(2 * nodeCount, MAX_NODES));
}

/** Gives back what an unusual text took. */
export function shrink({ spans, lexicons, nodes, places }: Tables): void {
  if (nodes.totals.length === USUAL_ROOM && places.nodeCounts.length === USUAL_ROOM) return;
  for (const table of [spans, nodes, places]) resize(table, USUAL_ROOM);
  lexicons.length = 0;
}
