import { invalid, quote } from '../../engine/errors.ts';
import { checkKeys, type JsonObject } from '../../engine/json.ts';
import type { Exchange } from '../http/exchange.ts';
import type { Route } from '../http/route.ts';
import { totalSize } from '../storage/resources.ts';
import { createKey, SCOPES, type Scope, TENANT_NAME } from '../tenants/keys.ts';
import { isRegistered, registeredTenants } from '../tenants/registry.ts';
import { noSuchTenant } from '../tenants/tenant-api.ts';
import { TenantClient } from '../tenants/tenant-client.ts';

function named(exchange: Exchange): TenantClient {
  const name = exchange.part('name') as string;
  if (TENANT_NAME.test(name)) return new TenantClient(name, exchange.env, exchange);
  throw invalid(
    `a tenant's name has up to 63 of a-z, 0-9, - and _, and starts with a letter or digit; not ${quote(name)}`,
  );
}

async function existing(exchange: Exchange): Promise<TenantClient> {
  const tenant = named(exchange);
  if (!(await isRegistered(exchange.env.STORE, tenant.name))) throw noSuchTenant(tenant.name);
  return tenant;
}

function scopeOf(body: JsonObject): Scope {
  checkKeys(body, ['scope']);
  const scope = SCOPES.find((known) => known === body.scope);
  if (!scope) throw invalid('[scope] must be read or write');
  return scope;
}

export const tenantRoutes: Route[] = [
  {
    summary: 'Lists the tenants.',
    methods: ['GET'],
    paths: ['/_tenants'],
    access: 'admin',
    handle: async ({ env }) => ({ tenants: await registeredTenants(env.STORE) }),
  },
  {
    summary: 'Creates a tenant, unless it exists.',
    methods: ['PUT'],
    paths: ['/_tenants/{name}'],
    access: 'admin',
    async handle(exchange) {
      const tenant = named(exchange);
      return { acknowledged: true, name: tenant.name, created: await tenant.create() };
    },
  },
  {
    summary: "Returns a tenant's usage, and its keys without their secrets.",
    methods: ['GET'],
    paths: ['/_tenants/{name}'],
    access: 'admin',
    async handle(exchange) {
      const tenant = await existing(exchange);
      const { revision, indices, resources, keys } = await tenant.directory();
      if (revision === 0) throw noSuchTenant(tenant.name);
      return {
        name: tenant.name,
        indices: indices.size,
        stored_bytes: totalSize(resources),
        keys: [...keys].map(([id, { scope, created }]) => ({ id, scope, created: new Date(created).toISOString() })),
      };
    },
  },
  {
    summary: 'Deletes a tenant and all that it stored.',
    methods: ['DELETE'],
    paths: ['/_tenants/{name}'],
    access: 'admin',
    async handle(exchange) {
      await (await existing(exchange)).destroy();
      return { acknowledged: true };
    },
  },
  {
    summary: 'Makes a key with `read` or `write` scope. This answer is the only time that it is shown.',
    methods: ['POST'],
    paths: ['/_tenants/{name}/keys'],
    access: 'admin',
    async handle(exchange) {
      const scope = scopeOf(await exchange.document());
      const tenant = await existing(exchange);
      const { id, key, record } = await createKey(tenant.name, scope);
      await tenant.change({ kind: 'put-key', id, record });
      return { id, key, scope };
    },
  },
  {
    summary: 'Revokes a key.',
    methods: ['DELETE'],
    paths: ['/_tenants/{name}/keys/{id}'],
    access: 'admin',
    async handle(exchange) {
      await (await existing(exchange)).change({ kind: 'delete-key', id: exchange.part('id') as string });
      return { acknowledged: true };
    },
  },
];
