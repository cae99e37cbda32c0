// Unicode normalization from ICU's data. The runtime's own `normalize` follows whatever Unicode the runtime has.
import { decodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { Run } from '../../pipeline/stage.ts';
import { Normalizer } from './normalizer.ts';
import { PACK } from './pack.generated.ts';
import type { Form, Mode, Tables } from './tables.ts';

export type { Form, Mode, Normalizer };

const TABLES: ChunkDecoder<Tables> = { decode: decodeArrays };

export function tablesFor({ packs }: Run, name: Form): Tables {
  return packs.chunk(PACK, name, TABLES);
}

/**
 * A normalizer for the length of one run. It throws `ChunksMissing` until the form's tables are in memory.
 *
 * @example
 * const nfd = normalizerFor(run, 'nfc', 'decompose');
 * nfd.normalize('é'); // 'e\u0301'
 */
export function normalizerFor(run: Run, name: Form, mode: Mode): Normalizer {
  return new Normalizer(tablesFor(run, name), mode, run.budget);
}
