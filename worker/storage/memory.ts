import { LRUCache } from 'lru-cache';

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
    cache.set(key, value, { size: Math.min(BYTE_BUDGET, ENTRY_OVERHEAD + 2 * key.length + weigh(data, new Set())) });
    return value;
  } finally {
    loading.delete(key);
  }
}

/** Roughly the bytes that plain data takes once it is linked. */
function weigh(data: unknown, seen: Set<unknown>): number {
  if (typeof data === 'string') return 32 + 2 * data.length;
  if (typeof data !== 'object' || data === null || seen.has(data)) return 8;
  seen.add(data);
  if (ArrayBuffer.isView(data)) return 64 + data.byteLength;
  let size = 32;
  for (const part of data instanceof Map ? data.keys() : []) size += weigh(part, seen);
  const parts = data instanceof Map || data instanceof Set || Array.isArray(data) ? data.values() : Object.values(data);
  for (const part of parts) size += weigh(part, seen);
  return size;
}
