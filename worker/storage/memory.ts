import { LRUCache } from 'lru-cache';
import { weighPlan } from '../../engine/component/plan.ts';

/** What an isolate may spend on open indices and linked analyzers, of its 128 MB. */
const BYTE_BUDGET = 24 * 1024 * 1024;
const ENTRY_OVERHEAD = 2048;

const POLL_MS = 5;
const PATIENCE_MS = 2000;

/** Shared by the requests of an isolate. Every key starts with its tenant, or with the id of one of its indices. */
const cache = new LRUCache<string, object>({ maxSize: BYTE_BUDGET });
/** When each load that is under way began. */
const loading = new LRUCache<string, number>({ max: 256 });

export function recall<Value extends object>(key: string): Value | undefined {
  return cache.get(key) as Value | undefined;
}

/**
 * The value under a key if it is still `valid`, or else a newly loaded one.
 *
 * Requests that want the same value take turns, so that a crowd does not load it many times over. They poll rather than
 * share a promise, which would hang for ever if the request that made it were cancelled.
 */
export async function recallOrLoad<Value extends object>(
  key: string,
  valid: (value: Value) => boolean | Promise<boolean>,
  load: () => Promise<{ readonly value: Value; readonly data: unknown }>,
): Promise<Value> {
  for (;;) {
    const known = recall<Value>(key);
    if (known && (await valid(known))) return known;
    if (Date.now() - (loading.get(key) ?? 0) > PATIENCE_MS) break;
    await scheduler.wait(POLL_MS);
  }
  loading.set(key, Date.now());
  try {
    const { value, data } = await load();
    // One value above the whole budget is kept alone, since loading it for every request would cost more.
    cache.set(key, value, { size: Math.min(BYTE_BUDGET, ENTRY_OVERHEAD + 2 * key.length + weighPlan(data)) });
    return value;
  } finally {
    loading.delete(key);
  }
}
