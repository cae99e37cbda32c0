import { afterAll, expect } from 'vitest';
import { startServer } from '../../cli/server.ts';
import { send } from './server.ts';

export const ADMIN_KEY = 'a-long-secret-for-tests';

/** A server with tenants, stopped after the file's tests. `newKey` creates the tenant if need be, and gives `{ id, key }`. */
export async function startKeyedServer() {
  const { url, stop } = await startServer({ port: 0, vars: { ADMIN_KEY } });
  afterAll(stop);
  const headers = { authorization: `ApiKey ${ADMIN_KEY}` };
  async function newKey(tenant, scope = 'write') {
    await send(url, 'PUT', `/_tenants/${tenant}`, { headers });
    const response = await send(url, 'POST', `/_tenants/${tenant}/keys`, { headers, body: { scope } });
    expect(response.status, response.text).toBeLessThan(300);
    return response.json;
  }
  return { url, newKey };
}
