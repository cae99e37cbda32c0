import { Schema } from '../../engine/search/schema.ts';
import { analyzerFor } from '../indices/analyzers.ts';
import type { Caller } from '../indices/caller.ts';
import type { OpenIndex } from '../indices/open-index.ts';

export function schemaOf(caller: Caller, index: OpenIndex): Schema {
  return new Schema(index, index.definition.mappings, caller.packs, (choice) => analyzerFor(caller, choice, index));
}
