import { decodeUtf8 } from '../../encoding.ts';
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { Run } from '../../pipeline/stage.ts';
import { type Elements, plainElement, unassignedElement, unpackElement } from './elements.ts';
import { type Entry, putMapping } from './entries.ts';
import {
  type CollationMeta,
  type ContextRow,
  type Handle,
  lookUp,
  ROOT_CHUNK,
  type RootArrays,
  type TableArrays,
} from './layout.ts';
import { PACK } from './pack.generated.ts';

/** The entries of the common alphabets, below this code point, are kept once they are made. */
const KEPT_ENTRIES = 0x500;

export class Table {
  /** The entries that have contractions or prefixes. */
  readonly contexts = new Map<number, Entry>();
  readonly #arrays: TableArrays;
  readonly #kept = new Array<Entry | undefined>(KEPT_ENTRIES);

  constructor(arrays: TableArrays) {
    this.#arrays = arrays;
    const rows: ContextRow[] = JSON.parse(decodeUtf8(arrays.contexts));
    for (const [first, prefix, suffix, handle] of rows) {
      const entry = this.get(first) as Entry;
      putMapping(entry, prefix, suffix, this.#elementsOf(handle));
      this.contexts.set(first, entry);
    }
  }

  get(codePoint: number): Entry | undefined {
    const kept = codePoint < KEPT_ENTRIES ? this.#kept[codePoint] : undefined;
    if (kept) return kept;
    const handle = lookUp(this.#arrays.blocks, this.#arrays.handles, codePoint);
    if (handle === 0) return undefined;
    const entry = this.contexts.get(codePoint) ?? { elements: this.#elementsOf(handle) };
    if (codePoint < KEPT_ENTRIES) this.#kept[codePoint] = entry;
    return entry;
  }

  #elementsOf(handle: Handle): Elements {
    if ((handle & 0xff) === 0) return [plainElement(handle)];
    const words = this.#arrays.elements;
    const elements = [];
    for (let at = 2 * (handle >>> 8), end = at + 2 * (handle & 0xff); at < end; at += 2) {
      elements.push(unpackElement(words[at], words[at + 1]));
    }
    return elements;
  }
}

export interface Root extends Pick<RootArrays, 'compressible' | 'rangeStarts'> {
  readonly table: Table;
  /** Not for Hangul syllables, which are read as their jamo. */
  entryOf(codePoint: number): Entry;
  /** The combining classes at the start (high byte) and the end (low byte) of a code point's decomposition. */
  classesOf(codePoint: number): number;
}

const ROOT: ChunkDecoder<Root> = {
  decode(bytes) {
    const arrays = decodeArrays<RootArrays>(bytes);
    const table = new Table(arrays);
    return {
      table,
      compressible: arrays.compressible,
      rangeStarts: arrays.rangeStarts,
      entryOf: (codePoint) => table.get(codePoint) ?? { elements: [unassignedElement(codePoint)] },
      classesOf: (codePoint) => lookUp(arrays.classBlocks, arrays.classes, codePoint),
    };
  },
  growth: 2,
};

const TABLE: ChunkDecoder<Table> = { decode: (bytes) => new Table(decodeArrays(bytes)), growth: 5 };

export function packMeta(run: Run): CollationMeta {
  return run.packs.meta(PACK);
}

export function loadRoot(run: Run): Root {
  return run.packs.chunk(PACK, ROOT_CHUNK, ROOT);
}

/** A locale's table. The root, without which it is of no use, comes in the same batch. */
export function loadTable(name: string, run: Run): Table {
  run.packs.want(PACK, [ROOT_CHUNK]);
  return run.packs.chunk(PACK, name, TABLE);
}
