import type { PackReader } from '../../engine/packs/reader.ts';
import type { Env } from '../env.ts';
import type { TenantClient } from '../tenants/tenant-client.ts';

/** What a request brings to the work that is done for it. */
export interface Caller {
  readonly env: Env;
  readonly packs: PackReader;
  readonly tenant?: TenantClient;
  /** Set once the request has looked for an analyzer: whether all that it needed was in memory. */
  analyzerCache?: 'hit' | 'miss';
}
