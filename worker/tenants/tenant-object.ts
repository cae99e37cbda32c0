import { DurableObject } from 'cloudflare:workers';
import type { Env } from '../env.ts';
import { attempt, type Outcome } from '../storage/objects.ts';
import { ChangeInProgress } from './changes.ts';
import { LeaseTable } from './lease-table.ts';
import { SWEEP_DELAY_MS, sweepLeftovers } from './leftovers.ts';
import type { ChangeResult, Directory, TenantApi, TenantChange } from './tenant-api.ts';
import { TenantStore } from './tenant-store.ts';

/** One tenant. Every change to its indices' definitions and its files is put in order here. */
export class Tenant extends DurableObject<Env> implements TenantApi {
  readonly #store = new TenantStore(this.ctx.storage);
  readonly #leases = new LeaseTable(this.#store);
  #lastRevision = this.#store.directory.revision;
  #lastTurn: Promise<unknown> = Promise.resolve();

  lease(holder: string, knownRevision?: number): Promise<Outcome<Directory | undefined>> {
    return attempt(() => {
      this.#leases.grant(holder);
      const { directory } = this.#store;
      return directory.revision === knownRevision ? undefined : directory;
    });
  }

  change(
    holder: string,
    tenant: string,
    change: TenantChange,
  ): Promise<Outcome<{ result: ChangeResult; directory: Directory }>> {
    return attempt(async () => {
      const result = await this.#inTurn(async () => {
        await this.#scheduleSweep();
        // Taken from the clock, so that a revision which was proposed and lost in a reset is not used again.
        this.#lastRevision = Math.max(this.#lastRevision + 1, Date.now());
        return new ChangeInProgress(this.#store, this.env, tenant, this.#lastRevision).apply(change);
      });
      // The wait is out of turn, so that many writers wait together.
      const remaining = this.#leases.lastExpiry(holder) - Date.now();
      if (remaining > 0) await scheduler.wait(remaining);
      this.#leases.grant(holder);
      return { result, directory: this.#store.directory };
    });
  }

  override alarm(): Promise<void> {
    return this.#inTurn(async () => {
      await sweepLeftovers(this.#store, this.env, Date.now() - SWEEP_DELAY_MS);
      if (this.#store.leftovers(Date.now(), 1).length > 0) await this.ctx.storage.setAlarm(Date.now() + SWEEP_DELAY_MS);
    });
  }

  async #scheduleSweep(): Promise<void> {
    if ((await this.ctx.storage.getAlarm()) === null) await this.ctx.storage.setAlarm(Date.now() + SWEEP_DELAY_MS);
  }

  /** Changes call other objects and R2, and must not interleave while they wait. Leases are granted meanwhile. */
  #inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }
}
