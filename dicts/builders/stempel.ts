import { encodeUtf8 } from '../../engine/encoding.ts';
import { STOP_PATCH, TABLE_CHUNK, type TableArrays } from '../../engine/languages/polish/table.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { NO_VALUE } from '../../engine/text/word-graph.ts';
import { publishPack } from '../pack.ts';
import { jarFile } from '../sources.ts';
import { type Arc, layOutGraph, Numbering } from '../word-graph.ts';

const TABLE_PATH = 'org/apache/lucene/analysis/pl/stemmer_20000.tbl';

/** Reads what Java's `DataOutput` wrote. */
class DataReader {
  readonly #bytes: Buffer;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = Buffer.from(bytes);
  }

  integer(size: number): number {
    return this.#take(size).readIntBE(0, size);
  }

  text(): string {
    return this.#take(this.integer(2)).toString();
  }

  list<Item>(readItem: () => Item): Item[] {
    return Array.from({ length: this.integer(4) }, readItem);
  }

  #take(size: number): Buffer {
    this.#offset += size;
    return this.#bytes.subarray(this.#offset - size, this.#offset);
  }
}

export async function build(): Promise<void> {
  const reader = new DataReader(jarFile('lucene-analysis-stempel', TABLE_PATH));
  const header = [reader.text(), reader.integer(1), reader.integer(4)].join();
  if (header !== '-0ME2,0,1') throw new Error(`the table is not a series of tries that read backwards: ${header}`);

  const nodes: Arc[][] = [[]];
  const patches = new Numbering('', STOP_PATCH);
  const roots = reader.list(() => addTrie(reader, nodes, patches));
  const arrays: TableArrays = { ...layOutGraph(nodes, roots), patchLines: encodeUtf8(patches.items.join('\n')) };
  await publishPack(
    'stempel',
    { meta: null, chunks: [[TABLE_CHUNK, encodeArrays(arrays)]] },
    { builder: 'stempel', module: 'engine/languages/polish/pack.generated.ts' },
  );
}

/** Adds a node for each row, and gives the root. The first node is where arcs to nowhere lead. */
function addTrie(reader: DataReader, nodes: Arc[][], patches: Numbering<string>): number {
  const [_forward, root] = [reader.integer(1), reader.integer(4)];
  const values = reader.list(() => patches.numberOf(checkPatch(reader.text())));
  const rows = reader.list(() => reader.list(() => [2, 4, 4, 4, 4].map((size) => reader.integer(size))));

  const firstNode = nodes.length;
  for (const cells of rows) {
    // A cell has -1 for no patch, and for no next row.
    nodes.push(
      cells.map(([unit, patch, _count, next]) => [unit, next < 0 ? 0 : firstNode + next, values[patch] ?? NO_VALUE]),
    );
  }
  return firstNode + root;
}

function checkPatch(patch: string): string {
  if (patch === STOP_PATCH || /^(-[a-z]|(D[a-z]|[IR].)+)$/.test(patch)) return patch;
  throw new Error(`the engine cannot read the patch ${patch}`);
}
