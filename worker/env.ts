import type { IndexApi } from './index-store/index-api.ts';
import type { TenantApi } from './tenants/tenant-api.ts';

/** A namespace, seen through the calls that its objects answer. */
interface Objects<Api> {
  getByName(name: string): Api;
}

/** The bindings of wrangler.toml, and the variables. */
export interface Env {
  readonly STORE: R2Bucket;
  readonly CHUNKS: KVNamespace;
  /** The playground's files. */
  readonly ASSETS: Fetcher;
  readonly TENANT: Objects<TenantApi>;
  readonly INDEX: Objects<IndexApi>;
  readonly ADDRESS_LIMIT?: RateLimit;
  readonly TENANT_LIMIT?: RateLimit;
  /** By default each request logs an object. `batched` prints JSON lines ten times a second. */
  readonly REQUEST_LOG?: 'batched' | 'off';
  readonly VERSION?: WorkerVersionMetadata;
  /** The hash of the bundle under `npm start`, where `VERSION` would change at every start. */
  readonly BUILD_ID?: string;
  /** "true" under `npm start` and `npm run dev`: without `ADMIN_KEY`, every caller is the one local tenant. */
  readonly LOCAL_MODE?: string;
  readonly ADMIN_KEY?: string;
  /** What an isolate may spend on dictionary chunks, in place of the default. */
  readonly PACK_CACHE_BYTES?: string;
}

/** Names the running code. A plan that other code compiled is never linked. */
export function engineVersion(env: Env): string {
  return env.BUILD_ID ?? env.VERSION?.id ?? 'unversioned';
}

export function isKeyless(env: Env): boolean {
  return env.LOCAL_MODE === 'true' && !env.ADMIN_KEY;
}
