import { LEASE_MS } from './tenant-api.ts';
import type { TenantStore } from './tenant-store.ts';

/** The stored bound on all leases runs this far ahead, so that few grants need a write. */
const HORIZON_SLACK_MS = 3000;
const PRUNE_ABOVE = 1000;

/** The leases that a tenant's object has granted. */
export class LeaseTable {
  readonly #store: TenantStore;
  readonly #expiries = new Map<string, number>();
  /** A restart forgets who holds what, but none of those leases outlasts this. */
  readonly #inheritedUntil: number;
  #horizon: number;

  constructor(store: TenantStore) {
    this.#store = store;
    this.#horizon = store.counter('leased_until');
    this.#inheritedUntil = Math.min(this.#horizon, Date.now() + LEASE_MS);
  }

  grant(holder: string): void {
    const now = Date.now();
    this.#expiries.set(holder, now + LEASE_MS);
    if (now + LEASE_MS > this.#horizon) {
      this.#horizon = now + LEASE_MS + HORIZON_SLACK_MS;
      this.#store.setCounter('leased_until', this.#horizon);
    }
    if (this.#expiries.size > PRUNE_ABOVE) {
      for (const [other, expiry] of this.#expiries) if (expiry < now) this.#expiries.delete(other);
    }
  }

  /** Waits until the leases granted so far have ended, but for the writer's own, which it gives up itself. */
  async outlast(writer: string): Promise<void> {
    let last = this.#inheritedUntil;
    for (const [holder, expiry] of this.#expiries) if (holder !== writer) last = Math.max(last, expiry);
    if (last > Date.now()) await scheduler.wait(last - Date.now());
  }
}
