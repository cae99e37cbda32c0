import { LRUCache } from 'lru-cache';
import type { Budget } from '../../engine/budget.ts';
import { AnalysisError } from '../../engine/errors.ts';
import { lazy } from '../../engine/lazy.ts';
import type { PackReader } from '../../engine/packs/reader.ts';
import type { Env } from '../env.ts';
import { callObject } from '../storage/objects.ts';
import { readBlob, requireResource } from '../storage/resources.ts';
import { TenantResources } from '../storage/tenant-resources.ts';
import { type ChangeResult, type Directory, LEASE_MS, NO_DIRECTORY, type TenantChange } from './tenant-api.ts';

interface HeldLease {
  directory?: Directory;
  /** Counted from before the call that got the lease, so it ends here no later than in the object. */
  until: number;
  renewAt: number;
}

const held = new LRUCache<string, HeldLease>({ max: 256 });
const isolateId = lazy(() => crypto.randomUUID());

/** A request's way to one tenant, through the lease that its isolate holds. */
export class TenantClient {
  readonly name: string;
  readonly env: Env;
  readonly #context: Pick<ExecutionContext, 'waitUntil'>;

  constructor(name: string, env: Env, context: Pick<ExecutionContext, 'waitUntil'>) {
    this.name = name;
    this.env = env;
    this.#context = context;
  }

  /** Holds every change acknowledged so far. Under steady traffic the lease is renewed early, and no request waits. */
  directory(): Directory | Promise<Directory> {
    const lease = this.#lease();
    const now = Date.now();
    if (!lease.directory || now >= lease.until) return this.#renew(lease);
    if (now >= lease.renewAt) {
      lease.renewAt = lease.until;
      // If this fails the lease runs out, and the next request asks again and reports the fault.
      this.#context.waitUntil(this.#renew(lease).catch(() => {}));
    }
    return lease.directory;
  }

  /** Also holds changes that are not acknowledged yet, such as one that a request of ours has just lost a race to. */
  refresh(): Promise<Directory> {
    return this.#renew(this.#lease());
  }

  /** Whether this isolate has seen the tenant exist. */
  get isKnown(): boolean {
    return held.get(this.name)?.directory !== undefined;
  }

  /** Tells whether the tenant is new. */
  create(): Promise<boolean> {
    return callObject(() => this.env.TENANT.getByName(this.name).create(this.name), { idempotent: true });
  }

  async destroy(): Promise<void> {
    const call = () => this.env.TENANT.getByName(this.name).destroy(isolateId(), this.name);
    try {
      while (!(await callObject(call, { idempotent: true })));
    } finally {
      held.delete(this.name);
    }
  }

  /** The bytes of a file or a synonym set. */
  async read(key: string): Promise<Uint8Array> {
    return readBlob(this.env.STORE, this.name, requireResource((await this.directory()).resources, key));
  }

  resources(packs: PackReader, budget?: Budget): TenantResources {
    return new TenantResources(
      this.env.STORE,
      packs,
      this.name,
      async () => (await this.directory()).resources,
      budget,
    );
  }

  async change(change: TenantChange): Promise<ChangeResult> {
    const asked = Date.now();
    const call = () => this.env.TENANT.getByName(this.name).change(isolateId(), this.name, change);
    const { result, directory } = await callObject(call, { idempotent: false }).catch((error: unknown) => {
      // Unless it was refused, the change may have been made, and the object did not wait for our own lease.
      if (!(error instanceof AnalysisError) || error.status >= 500) this.#lease().until = 0;
      throw error;
    });
    this.#accept(this.#lease(), directory, asked);
    return result;
  }

  #lease(): HeldLease {
    let lease = held.get(this.name);
    if (!lease) {
      lease = { until: 0, renewAt: 0 };
      held.set(this.name, lease);
    }
    return lease;
  }

  async #renew(lease: HeldLease): Promise<Directory> {
    const asked = Date.now();
    const known = lease.directory;
    const call = () => this.env.TENANT.getByName(this.name).lease(isolateId(), this.name, known?.revision);
    return this.#accept(lease, (await callObject(call, { idempotent: true })) ?? (known as Directory), asked);
  }

  /** Answers may overtake each other, so an older directory never replaces a newer one. */
  #accept(lease: HeldLease, directory: Directory, asked: number): Directory {
    if (directory.revision === NO_DIRECTORY.revision) {
      held.delete(this.name);
      return directory;
    }
    if (!lease.directory || directory.revision > lease.directory.revision) lease.directory = directory;
    lease.until = Math.max(lease.until, asked + LEASE_MS);
    lease.renewAt = lease.until - LEASE_MS / 2;
    return lease.directory;
  }
}
