import { DurableObject } from 'cloudflare:workers';
import type { Env } from '../env.ts';
import { attempt, type Outcome } from '../storage/objects.ts';
import { tenantPrefix } from '../storage/resources.ts';
import { schemaVersion } from '../storage/schema.ts';
import { ChangeInProgress } from './changes.ts';
import { LeaseTable } from './lease-table.ts';
import { deleteUnder, SWEEP_DELAY_MS, sweepLeftovers } from './leftovers.ts';
import { register, unregister } from './registry.ts';
import {
  type ChangeResult,
  type Directory,
  LOCAL_TENANT,
  NO_DIRECTORY,
  noSuchTenant,
  type TenantApi,
  type TenantChange,
} from './tenant-api.ts';
import { TenantStore } from './tenant-store.ts';

interface State {
  readonly store: TenantStore;
  readonly leases: LeaseTable;
}

/** One tenant. Every change to its keys, its files and its indices' definitions is put in order here. */
export class Tenant extends DurableObject<Env> implements TenantApi {
  /** None while the tenant does not exist. Then nothing may be stored. */
  #state = schemaVersion(this.ctx.storage) > 0 ? this.#open() : undefined;
  #lastRevision = this.#state?.store.directory.revision ?? 0;
  #lastTurn: Promise<unknown> = Promise.resolve();

  create(tenant: string): Promise<Outcome<boolean>> {
    return attempt(() =>
      this.#inTurn(async () => {
        await register(this.env.STORE, tenant);
        const isNew = !this.#state;
        this.#bringIntoBeing();
        return isNew;
      }),
    );
  }

  lease(holder: string, tenant: string, knownRevision?: number): Promise<Outcome<Directory | undefined>> {
    return attempt(() => {
      const state = this.#stateOf(tenant);
      if (!state) return NO_DIRECTORY;
      state.leases.grant(holder);
      const { directory } = state.store;
      return directory.revision === knownRevision ? undefined : directory;
    });
  }

  change(
    holder: string,
    tenant: string,
    change: TenantChange,
  ): Promise<Outcome<{ result: ChangeResult; directory: Directory }>> {
    return attempt(async () => {
      const [result, { leases }] = await this.#inTurn(async () => {
        const state = this.#stateOf(tenant);
        if (!state) throw noSuchTenant(tenant);
        await this.#scheduleSweep();
        const inProgress = new ChangeInProgress(state.store, this.env, tenant, this.#nextRevision());
        return [await inProgress.apply(change), state] as const;
      });
      // The wait is out of turn, so that many writers wait together.
      await leases.outlast(holder);
      this.#state?.leases.grant(holder);
      return { result, directory: this.#state?.store.directory ?? NO_DIRECTORY };
    });
  }

  destroy(holder: string, tenant: string): Promise<Outcome<boolean>> {
    return attempt(() =>
      this.#inTurn(async () => {
        if (this.#state) {
          const { store, leases } = this.#state;
          // The keys go first, so that a deletion which is cut short leaves nothing within reach.
          await this.#scheduleSweep();
          store.commit(this.#nextRevision(), () => store.abandonAll());
          await leases.outlast(holder);
          await sweepLeftovers(store, this.env, Number.POSITIVE_INFINITY);
          if (store.leftovers(Number.POSITIVE_INFINITY, 1).length > 0) return false;
          this.#state = undefined;
          await this.ctx.storage.deleteAlarm();
          await this.ctx.storage.deleteAll();
        }
        await deleteUnder(this.env.STORE, tenantPrefix(tenant));
        await unregister(this.env.STORE, tenant);
        return true;
      }),
    );
  }

  override alarm(): Promise<void> {
    return this.#inTurn(async () => {
      const store = this.#state?.store;
      if (!store) return;
      await sweepLeftovers(store, this.env, Date.now() - SWEEP_DELAY_MS);
      if (store.leftovers(Date.now(), 1).length > 0) await this.ctx.storage.setAlarm(Date.now() + SWEEP_DELAY_MS);
    });
  }

  #open(): State {
    const store = new TenantStore(this.ctx.storage);
    return { store, leases: new LeaseTable(store) };
  }

  #bringIntoBeing(): void {
    this.#state ??= this.#open();
    if (this.#state.store.directory.revision === 0) this.#state.store.commit(this.#nextRevision(), () => {});
  }

  /** The local tenant exists from its first use. */
  #stateOf(tenant: string): State | undefined {
    if (tenant === LOCAL_TENANT) this.#bringIntoBeing();
    return this.#state;
  }

  /** Taken from the clock, so that a revision which was lost in a reset or a deletion is not used again. */
  #nextRevision(): number {
    this.#lastRevision = Math.max(this.#lastRevision + 1, Date.now());
    return this.#lastRevision;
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
