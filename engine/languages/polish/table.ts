// Stempel's table is a series of tries over word endings. Each gives one patch, which edits the word from its end.
import { decodeUtf8 } from '../../encoding.ts';
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { childOf } from '../../text/trie.ts';
import type { WordGraph } from '../../text/word-graph.ts';

export const TABLE_CHUNK = 'table';

/** Says that the word needs no more patches. */
export const STOP_PATCH = '*';

/** Every letter of Polish is below this. */
export const DIRECT_UNITS = 0x180;

export interface TableArrays extends WordGraph {
  /** A line for each value of the graph: `-c` keeps three letters, `Dc` drops them, `Rx` replaces one, `Ix` inserts. */
  readonly patchLines: Uint8Array;
}

export interface Edit {
  readonly drops: number;
  readonly writes: string;
}

/** It either keeps some letters or has edits. */
export interface Patch {
  readonly keeps: number;
  readonly edits: readonly Edit[];
  /** The letters that it keeps or drops. */
  readonly span: number;
  readonly startsWithCut: boolean;
  readonly endsWithCut: boolean;
}

export interface Table {
  readonly graph: WordGraph;
  /** The arc from each root, at `trie * DIRECT_UNITS + unit`, or `NONE`. Roots are wide, and every word visits them. */
  readonly rootArcs: Int32Array;
  /** By the graph's values. Null ends the series. */
  readonly patches: readonly (Patch | null)[];
}

export const TABLE: ChunkDecoder<Table> = {
  decode(bytes) {
    const { firstChild, units, targets, values, roots, patchLines } = decodeArrays<TableArrays>(bytes);
    const graph = { firstChild, units, targets, values, roots };
    const rootArcs = Int32Array.from({ length: graph.roots.length * DIRECT_UNITS }, (_, i) =>
      childOf(graph, graph.roots[Math.floor(i / DIRECT_UNITS)], i % DIRECT_UNITS),
    );
    return { graph, rootArcs, patches: decodeUtf8(patchLines).split('\n').map(parsePatch) };
  },
  growth: 1.25,
};

function parsePatch(line: string): Patch | null {
  if (line === '' || line === STOP_PATCH) return null;
  const countAt = (index: number): number => line.charCodeAt(index) - 'a'.charCodeAt(0) + 1;
  const keeps = line[0] === '-' ? countAt(1) : 0;
  const edits: Edit[] = [];
  for (let i = 0; keeps === 0 && i < line.length; i += 2) {
    if (line[i] === 'D') edits.push({ drops: countAt(i + 1), writes: '' });
    else edits.push({ drops: line[i] === 'R' ? 1 : 0, writes: line[i + 1] });
  }
  const span = edits.reduce((sum, { drops }) => sum + drops, keeps);
  return { keeps, edits, span, startsWithCut: line[0] === 'D', endsWithCut: line.at(-2) === 'D' };
}
