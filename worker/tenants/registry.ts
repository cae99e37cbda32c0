// Which tenants exist: an empty R2 object for each. Asking a Durable Object would bring it into being, so a made-up
// name stops here.
import { unavailable } from '../../engine/errors.ts';

const PREFIX = 'registry/';

function fault(): never {
  throw unavailable('the list of tenants could not be reached; try again');
}

export async function isRegistered(store: R2Bucket, tenant: string): Promise<boolean> {
  return (await store.head(PREFIX + tenant).catch(fault)) !== null;
}

export async function register(store: R2Bucket, tenant: string): Promise<void> {
  await store.put(PREFIX + tenant, '').catch(fault);
}

export async function unregister(store: R2Bucket, tenant: string): Promise<void> {
  await store.delete(PREFIX + tenant).catch(fault);
}

export async function registeredTenants(store: R2Bucket): Promise<string[]> {
  const names: string[] = [];
  for (let cursor: string | undefined; ; ) {
    const page = await store.list({ prefix: PREFIX, cursor }).catch(fault);
    names.push(...page.objects.map(({ key }) => key.slice(PREFIX.length)));
    if (!page.truncated) return names;
    cursor = page.cursor;
  }
}
