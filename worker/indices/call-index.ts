import type { Env } from '../env.ts';
import type { IndexApi } from '../index-store/index-api.ts';
import { callObject, type Outcome } from '../storage/objects.ts';
import { noSuchIndex } from '../tenants/index-names.ts';
import type { IndexEntry } from '../tenants/tenant-api.ts';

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
