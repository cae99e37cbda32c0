import { AnalysisError, quote } from '../../engine/errors.ts';
import { sha256 } from '../../engine/hash.ts';
import { type Env, isKeyless } from '../env.ts';
import { claimOf, type Scope, sameHash } from '../tenants/keys.ts';
import { isRegistered } from '../tenants/registry.ts';
import { LOCAL_TENANT } from '../tenants/tenant-api.ts';
import { TenantClient } from '../tenants/tenant-client.ts';
import type { Exchange } from './exchange.ts';
import { limitByAddress, limitByTenant } from './rate-limit.ts';
import type { Route } from './route.ts';

const LOOPBACK_URL = /^http:\/\/(?:localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?(?=\/)/;

function refusal(reason: string, status: 401 | 403): AnalysisError {
  return new AnalysisError('security_exception', reason, status);
}

/** Lets a request at a route or refuses it, and gives the exchange its tenant. */
export function admit(exchange: Exchange, { access }: Route): Promise<void> | undefined {
  if (!isKeyless(exchange.env)) return admitByKey(exchange, access);
  checkLocalCaller(exchange);
  if (access === 'admin') throw refusal('tenants are managed with ADMIN_KEY; start the server with one', 403);
  exchange.tenant = new TenantClient(LOCAL_TENANT, exchange.env, exchange);
  return undefined;
}

/** Without keys, a web page must not reach the server: neither from its own origin, nor by a name that it points here. */
export function checkLocalCaller({ url, request }: Exchange): void {
  const own = LOOPBACK_URL.exec(url)?.[0];
  if (own === undefined) throw refusal('without ADMIN_KEY, the Host must be localhost or a loopback address', 403);
  const origin = request.headers.get('origin');
  if (origin !== null && origin !== own) {
    throw refusal(`without ADMIN_KEY, pages from ${quote(origin)} may not call this server`, 403);
  }
}

async function admitByKey(exchange: Exchange, access: Route['access']): Promise<void> {
  const header = exchange.request.headers.get('authorization');
  const role = header === null ? undefined : await identify(exchange, keyIn(header));
  if (role === undefined) {
    await limitByAddress(exchange);
    if (header === null && access === 'public') return;
    throw refusal(whyUnknown(exchange.env, header), 401);
  }
  if (exchange.tenant) await limitByTenant(exchange, exchange.tenant.name);
  if (access === 'public' || access === role || (access === 'read' && role === 'write')) return;
  if (access === 'admin') throw refusal('only ADMIN_KEY may manage tenants', 403);
  throw refusal(
    role === 'admin' ? "ADMIN_KEY manages tenants; use a tenant's key here" : 'this key may only read',
    403,
  );
}

function whyUnknown({ ADMIN_KEY }: Env, header: string | null): string {
  if (!ADMIN_KEY) return 'this deployment has no tenants, and serves only the stateless routes, without a key';
  return header === null ? 'this route needs a key: send Authorization: ApiKey {key}' : 'the key is wrong or revoked';
}

/** `ApiKey` and `Bearer` carry the key itself. `Basic`, and `ApiKey` from some clients, have it encoded after a colon. */
function keyIn(header: string): string[] {
  const [, scheme = '', value = ''] = /^(apikey|bearer|basic) +(.+)$/i.exec(header) ?? [];
  const candidates = scheme.toLowerCase() === 'basic' ? [] : [value];
  if (/^[A-Za-z0-9+/]+={0,2}$/.test(value)) {
    try {
      const pair = atob(value);
      if (pair.includes(':')) candidates.push(pair.slice(pair.indexOf(':') + 1));
    } catch {
      // It only looked like Base64.
    }
  }
  return candidates;
}

async function identify(exchange: Exchange, candidates: readonly string[]): Promise<Scope | 'admin' | undefined> {
  const { env } = exchange;
  if (!env.ADMIN_KEY) return undefined;
  for (const key of candidates) {
    const hash = await sha256(key);
    const claim = claimOf(key);
    if (!claim) {
      if (sameHash(hash, await sha256(env.ADMIN_KEY))) return 'admin';
      continue;
    }
    const tenant = new TenantClient(claim.tenant, env, exchange);
    if (!tenant.isKnown) {
      // Until the name proves real, the look-up counts against the caller's address.
      await limitByAddress(exchange);
      if (!(await isRegistered(env.STORE, claim.tenant))) continue;
    }
    const record = (await tenant.directory()).keys.get(claim.id);
    if (!record || !sameHash(hash, record.hash)) continue;
    exchange.tenant = tenant;
    return record.scope;
  }
  return undefined;
}
