import type { ChunkDecoder } from '../../packs/cache.ts';
import type { PackReference } from '../../packs/format.ts';
import type { Run } from '../../pipeline/stage.ts';

/** A chunk that a stemmer needs for every word. It is fetched once a run, and held no longer than the run is. */
export function packedTable<Table>(
  pack: PackReference,
  chunk: string,
  decoder: ChunkDecoder<Table>,
): (run: Run) => Table {
  const tables = new WeakMap<Run, Table>();
  return (run) => {
    let table = tables.get(run);
    if (table === undefined) {
      table = run.packs.chunk(pack, chunk, decoder);
      tables.set(run, table);
    }
    return table;
  };
}
