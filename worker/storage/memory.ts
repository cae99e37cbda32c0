import { LRUCache } from 'lru-cache';
import { weighPlan } from '../../engine/component/plan.ts';
import { inTurn } from './turns.ts';

/** What an isolate may spend on open indices and linked analyzers, of its 128 MB. */
const BYTE_BUDGET = 26 * 1024 * 1024;
const ENTRY_OVERHEAD = 2048;

/** Shared by the requests of an isolate. Every key starts with its tenant, or with the id of one of its indices. */
const cache = new LRUCache<string, object>({ maxSize: BYTE_BUDGET });

export function recall<Value extends object>(key: string): Value | undefined {
  return cache.get(key) as Value | undefined;
}

/** The value under a key if it is still `valid`, or else a newly loaded one, which weighs what its `data` does. */
export async function recallOrLoad<Value extends object>(
  key: string,
  valid: (value: Value) => boolean | Promise<boolean>,
  load: () => Promise<{ readonly value: Value; readonly data: unknown }>,
): Promise<Value> {
  const known = recall<Value>(key);
  if (known && (await valid(known))) return known;
  return inTurn(key, async () => {
    const loadedMeanwhile = recall<Value>(key);
    if (loadedMeanwhile && loadedMeanwhile !== known && (await valid(loadedMeanwhile))) return loadedMeanwhile;
    const { value, data } = await load();
    // One value above the whole budget is kept alone, since loading it for every request would cost more.
    cache.set(key, value, { size: Math.min(BYTE_BUDGET, ENTRY_OVERHEAD + 2 * key.length + weighPlan(data)) });
    return value;
  });
}
