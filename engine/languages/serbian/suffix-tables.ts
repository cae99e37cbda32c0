import { decodeUtf8 } from '../../encoding.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { type AffixEntry, AffixTable } from '../stemming/affix-table.ts';
import { packedTable } from '../stemming/packed-table.ts';
import { PACK } from './pack.generated.ts';

export interface Replacement {
  readonly to: string;
  /** The rule is for words that are typed without diacritics, where "s" may stand for "š". */
  readonly plainOnly: boolean;
}

export type SuffixTable = AffixTable<Replacement>;

/** The chunk is the JSON of each step's rules. */
const TABLES: ChunkDecoder<SuffixTable[]> = {
  decode(bytes) {
    const steps: AffixEntry<Replacement>[][] = JSON.parse(decodeUtf8(bytes));
    return steps.map((rules) => new AffixTable('suffix', rules));
  },
  growth: 20,
};

/** The tables of steps 1 and 2, which hold over 2,000 suffixes. */
export const suffixTables = packedTable(PACK, 'suffixes', TABLES);
