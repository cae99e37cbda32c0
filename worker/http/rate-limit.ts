import { AnalysisError } from '../../engine/errors.ts';
import type { Exchange } from './exchange.ts';

/** The period of both limiters in wrangler.toml. */
export const RETRY_AFTER_SECONDS = 10;

async function limit(limiter: RateLimit | undefined, key: string, reason: string): Promise<void> {
  // A limiter that fails must not take the service down with it.
  const outcome = await limiter?.limit({ key }).catch(() => undefined);
  if (outcome?.success === false) throw new AnalysisError('rate_limit_exceeded_exception', reason, 429);
}

/** One host has a whole IPv6 /64 to choose addresses from. */
function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return address;
  const [head, tail = ''] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0'), ...tail];
  return groups.slice(0, 4).join(':');
}

/** Counts a request once, however often it is asked. */
export async function limitByAddress(exchange: Exchange): Promise<void> {
  if (exchange.countedByAddress) return;
  exchange.countedByAddress = true;
  const network = networkOf(exchange.request.headers.get('cf-connecting-ip') ?? 'unknown');
  await limit(exchange.env.ADDRESS_LIMIT, network, 'this address is over the rate limit; wait, or use a key');
}

export function limitByTenant({ env }: Exchange, tenant: string): Promise<void> {
  return limit(env.TENANT_LIMIT, tenant, 'this tenant is over its rate limit; wait, and send again');
}
