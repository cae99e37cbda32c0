import type { Env } from '../env.ts';
import { callObject } from '../storage/objects.ts';
import type { TenantStore } from './tenant-store.ts';

/** Long enough for every request that saw the old state to have ended. */
export const SWEEP_DELAY_MS = 60_000;
const SWEEP_BATCH = 200;

/** Deletes a batch of the index objects and blobs that were noted by `before`, unless something points to them. */
export async function sweepLeftovers(store: TenantStore, env: Env, before: number): Promise<void> {
  const { indices, resources } = store.directory;
  const inUse = new Set([...indices.values()].map(({ uuid }) => uuid));
  for (const { hash } of resources.values()) inUse.add(hash);

  for (const leftover of store.leftovers(before, SWEEP_BATCH)) {
    const { kind, id } = leftover;
    if (!inUse.has(id.slice(id.lastIndexOf('/') + 1))) {
      if (kind === 'blob') await deleteUnder(env.STORE, id);
      else await callObject(() => env.INDEX.getByName(id).destroy(), { idempotent: true });
    }
    store.forgetLeftover(leftover);
  }
}

/** Deletes every object whose key starts so. A blob's key is the start of those of the packs compiled from it. */
export async function deleteUnder(store: R2Bucket, prefix: string): Promise<void> {
  for (let more = true; more; ) {
    const { objects, truncated } = await store.list({ prefix });
    if (objects.length > 0) await store.delete(objects.map(({ key }) => key));
    more = truncated;
  }
}
