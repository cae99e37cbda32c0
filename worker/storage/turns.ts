import { LRUCache } from 'lru-cache';

const POLL_MS = 4;
const PATIENCE_MS = 2000;

/** When each turn that is under way began. */
const turns = new LRUCache<string, number>({ max: 256 });

/**
 * Runs a costly load once no other request of this isolate is busy with the same key, so that the later ones find it
 * done. They poll rather than share a promise, which would hang for ever if the request that made it were cancelled;
 * a turn that never ends is passed over after a while.
 */
export async function inTurn<Value>(key: string, load: () => Promise<Value>): Promise<Value> {
  while (Date.now() - (turns.get(key) ?? 0) < PATIENCE_MS) await scheduler.wait(POLL_MS);
  turns.set(key, Date.now());
  try {
    return await load();
  } finally {
    turns.delete(key);
  }
}
