import { Schema } from '../../engine/search/schema.ts';
import type { Env } from '../env.ts';
import { analyzerFor } from '../indices/analyzers.ts';
import type { Caller } from '../indices/caller.ts';
import type { IndexApi } from '../indices/index-api.ts';
import type { OpenIndex } from '../indices/open-index.ts';
import { callObject, type Outcome } from '../storage/objects.ts';
import { noSuchIndex } from '../tenants/index-names.ts';
import type { IndexEntry } from '../tenants/tenant-api.ts';

export function schemaOf(caller: Caller, index: OpenIndex): Schema {
  return new Schema(index, index.definition.mappings, caller.packs, (choice) => analyzerFor(caller, choice, index));
}

/** Calls an index's object, which answers undefined once the index is deleted. */
export async function callIndex<Value>(
  env: Env,
  { name, uuid }: IndexEntry,
  call: (object: IndexApi) => Promise<Outcome<Value | undefined>>,
  { idempotent } = { idempotent: true },
): Promise<Value> {
  const value = await callObject(() => call(env.INDEX.getByName(uuid)), { idempotent });
  if (value === undefined) throw noSuchIndex(name);
  return value;
}
