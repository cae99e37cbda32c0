import { listDurableObjectIds, runInDurableObject } from 'cloudflare:test';
import { env } from 'cloudflare:workers';
import { describe, expect, test, vi } from 'vitest';
import { ok, send, terms, watchObjects } from '../support/worker.ts';

const ADMIN_KEY = 'an administrator chose this';
const DEPLOYED = { LOCAL_MODE: undefined, ADMIN_KEY };
const withKey = (key, bindings = {}) => ({
  headers: key ? { authorization: `ApiKey ${key}` } : {},
  bindings: { ...DEPLOYED, ...bindings },
});
const admin = withKey(ADMIN_KEY);
const status = async (...request) => (await send(...request)).status;

async function newKey(tenant, scope = 'write') {
  await ok('PUT', `/_tenants/${tenant}`, undefined, admin);
  return ok('POST', `/_tenants/${tenant}/keys`, { scope }, admin);
}
const stopping = { tokenizer: 'letter', filter: [{ type: 'stop', stopwords_path: 'stop.txt' }], text: 'ash elm' };

test('each caller may do what the access table says', async () => {
  const [writer, reader] = [withKey((await newKey('table')).key), withKey((await newKey('table', 'read')).key)];
  await ok('PUT', '/logs', {}, writer);
  const statuses = (caller) =>
    Promise.all([
      status('POST', '/_analyze', { text: 'a' }, caller),
      status('POST', '/logs/_analyze', { text: 'a' }, caller),
      status('PUT', '/_files/a.txt', 'a', caller),
      status('GET', '/_tenants', undefined, caller),
    ]);
  expect(await statuses(withKey())).toEqual([200, 401, 401, 401]);
  expect(await statuses(withKey('wrong'))).toEqual([401, 401, 401, 401]);
  expect(await statuses(reader)).toEqual([200, 200, 403, 403]);
  expect(await statuses(writer)).toEqual([200, 200, 200, 403]);
  expect(await statuses(admin)).toEqual([200, 403, 403, 200]);
});

test('a key may come as ApiKey, Bearer or Basic', async () => {
  const { id, key } = await newKey('forms');
  for (const authorization of [
    `apikey ${key}`,
    `Bearer ${key}`,
    `Basic ${btoa(`any:${key}`)}`,
    `ApiKey ${btoa(`${id}:${key}`)}`,
  ]) {
    expect(await status('GET', '/_files', undefined, { headers: { authorization }, bindings: DEPLOYED })).toBe(200);
  }
});

test('a key is shown once, stored hashed, free of object calls while hot, and dead once revoked', async () => {
  const { id, key } = await newKey('revoking');
  const secret = key.split('.').at(-1);
  expect((await send('GET', '/_tenants/revoking', undefined, admin)).text).not.toContain(secret);
  const rows = await runInDurableObject(env.TENANT.getByName('revoking'), (_, { storage }) =>
    storage.sql.exec('SELECT * FROM keys').toArray(),
  );
  expect(rows).toHaveLength(1);
  expect(JSON.stringify(rows)).not.toContain(secret);

  const { calls, bindings } = watchObjects();
  for (let i = 0; i < 50; i++) await ok('GET', '/_files', undefined, withKey(key, bindings));
  expect(calls.length).toBeLessThan(10);

  await ok('DELETE', `/_tenants/revoking/keys/${id}`, undefined, admin);
  expect(await status('GET', '/_files', undefined, withKey(key))).toBe(401);
});

test('an invented key creates no object and no storage', async () => {
  const { key } = await newKey('real');
  const before = [(await listDurableObjectIds(env.TENANT)).length, (await env.STORE.list()).objects.length];
  const { calls, bindings } = watchObjects();
  expect(await status('GET', '/_files', undefined, withKey(key.replace('real', 'unreal'), bindings))).toBe(401);
  expect(calls).toEqual([]);
  expect(
    await status('GET', '/_files', undefined, withKey(key.replace(/.$/, (last) => (last === '0' ? '1' : '0')))),
  ).toBe(401);
  expect([(await listDurableObjectIds(env.TENANT)).length, (await env.STORE.list()).objects.length]).toEqual(before);
});

test('no cache carries files, plans or names from one tenant to another, or to a caller without a key', async () => {
  const [north, south] = [withKey((await newKey('north')).key), withKey((await newKey('south')).key)];
  await ok('PUT', '/_files/stop.txt', 'ash', north);
  await ok('PUT', '/private', {}, north);
  expect(await terms('/_analyze', stopping, north)).toEqual(['elm']);
  expect(await status('POST', '/_analyze', stopping, withKey())).toBe(400);
  expect(await status('POST', '/_analyze', stopping, south)).toBe(400);
  await ok('PUT', '/_files/stop.txt', 'elm', south);
  expect([await terms('/_analyze', stopping, north), await terms('/_analyze', stopping, south)]).toEqual([
    ['elm'],
    ['ash'],
  ]);
  expect((await send('GET', '/privat', undefined, south)).json.error.reason).not.toContain('private');
  expect(await status('GET', '/private', undefined, south)).toBe(404);
});

test('deleting a tenant removes all that it stored, and its name starts afresh', async () => {
  const caller = withKey((await newKey('leaving')).key);
  await ok('PUT', '/_files/stop.txt', 'ash', caller);
  await ok('PUT', '/notes/_doc/1', { note: 'ash' }, caller);
  const [{ uuid }] = await ok('GET', '/_cat/indices?format=json', undefined, caller);
  await ok('DELETE', '/_tenants/leaving', undefined, admin);

  expect(await status('GET', '/_files', undefined, caller)).toBe(401);
  expect(await status('GET', '/_tenants/leaving', undefined, admin)).toBe(404);
  expect((await env.STORE.list()).objects.filter(({ key }) => key.includes('leaving'))).toEqual([]);
  for (const object of [env.TENANT.getByName('leaving'), env.INDEX.getByName(uuid)]) {
    const tables = (_, { storage }) =>
      storage.sql.exec("SELECT name FROM sqlite_master WHERE name NOT GLOB '_*'").toArray();
    expect(await runInDurableObject(object, tables)).toEqual([]);
  }
  const again = withKey((await newKey('leaving')).key);
  expect(await ok('GET', '/_files', undefined, again)).toEqual({ files: [] });
  expect(await status('GET', '/_files', undefined, caller)).toBe(401);
});

describe('export and import', () => {
  const filter = { same: { type: 'synonym', synonyms_set: 'trees' }, few: { type: 'stop', stopwords_path: 'old.txt' } };
  const index = {
    settings: { analysis: { filter, analyzer: { default: { tokenizer: 'letter', filter: ['same', 'few'] } } } },
  };

  test('carry indices, files and synonym sets to another tenant', async () => {
    const [from, to] = [withKey((await newKey('from')).key), withKey((await newKey('to')).key)];
    const latin1 = Uint8Array.from('ch\xeane', (character) => character.charCodeAt(0));
    await ok('PUT', '/_files/old.txt?charset=latin1', latin1, from);
    await ok('PUT', '/_files/marked.txt', '\uFEFFash\r\n', from);
    await ok('PUT', '/_synonyms/trees', { synonyms_set: [{ synonyms: 'fir => pine' }] }, from);
    await ok('PUT', '/woods', index, from);

    expect(await ok('POST', '/_import', await ok('GET', '/_export', undefined, from), to)).toMatchObject({
      files: 2,
      synonyms: 1,
      indices: 1,
    });
    expect(await terms('/woods/_analyze', { text: 'fir chêne' }, to)).toEqual(['pine']);
    expect(await ok('GET', '/_files', undefined, to)).toEqual(await ok('GET', '/_files', undefined, from));
    expect(Object.keys((await ok('GET', '/_export?only=o*', undefined, to)).files)).toEqual(['old.txt']);
  });

  test('an import with one fault stores nothing', async () => {
    const caller = withKey((await newKey('partial')).key);
    const { json } = await send(
      'POST',
      '/_import',
      { format: 1, files: { 'old.txt': { text: 'a' } }, indices: { fine: {}, woods: index } },
      caller,
    );
    expect(json.error.reason).toMatch(/\[woods\].*\[trees\]/);
    expect(await ok('GET', '/_export', undefined, caller)).toEqual({ format: 1, files: {}, synonyms: {}, indices: {} });
  });
});

describe('rate limits', () => {
  const refusing = () => ({ limit: vi.fn(async () => ({ success: false })) });

  test('count by address without a key, through the real binding', async () => {
    const from = (address) => ({ headers: { 'cf-connecting-ip': address }, bindings: DEPLOYED });
    let response = await send('GET', '/', undefined, from('2001:db8::1'));
    for (let i = 0; i < 2000 && response.status === 200; i++)
      response = await send('GET', '/', undefined, from(`2001:db8::${i}`));
    expect([response.status, response.headers.get('retry-after')]).toEqual([429, '10']);
    expect(await status('GET', '/', undefined, from('192.0.2.7'))).toBe(200);
  });

  test('count by tenant with a key, and not at all in local mode', async () => {
    const { key } = await newKey('busy');
    const [ADDRESS_LIMIT, TENANT_LIMIT] = [refusing(), refusing()];
    expect(await status('GET', '/', undefined, withKey(key, { ADDRESS_LIMIT }))).toBe(200);
    expect(await status('GET', '/', undefined, withKey(key, { TENANT_LIMIT }))).toBe(429);
    expect(TENANT_LIMIT.limit).toHaveBeenCalledWith({ key: 'busy' });
    expect(await status('GET', '/', undefined, { bindings: { ADDRESS_LIMIT, TENANT_LIMIT } })).toBe(200);
  });
});

test('a deployment is open to pages of any origin, and local mode to none but its own', async () => {
  const headers = { origin: 'https://example.org' };
  const preflight = await send('OPTIONS', '/_analyze', undefined, { headers, bindings: DEPLOYED });
  expect([preflight.status, preflight.headers.get('access-control-allow-origin')]).toEqual([204, '*']);
  expect(
    (await send('GET', '/', undefined, { headers, bindings: DEPLOYED })).headers.get('access-control-allow-origin'),
  ).toBe('*');

  expect(await status('OPTIONS', '/_analyze', undefined, { headers })).toBe(403);
  expect(await status('PUT', '/sneaky', {}, { headers })).toBe(403);
  expect(await status('GET', '/', undefined, { headers: { origin: 'http://localhost:3000' } })).toBe(403);
  expect(await status('GET', '/', undefined, { headers: { origin: 'http://localhost' } })).toBe(200);
  expect(await status('GET', '/', undefined, { host: 'localhost.example.org' })).toBe(403);
});

test("a request logs one line, with its id and none of the user's text", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const bindings = { REQUEST_LOG: undefined };
  const { headers } = await send('POST', '/hush/_analyze?analyzer=hush', { text: 'hush' }, { bindings });
  expect(log.mock.calls).toEqual([
    [expect.objectContaining({ id: headers.get('x-request-id'), route: '/{index}/_analyze', status: 404 })],
  ]);
  expect(JSON.stringify(log.mock.calls)).not.toContain('hush');
  log.mockRestore();
});

test('Server-Timing tells a compiled analyzer from a cached one', async () => {
  const timing = async () =>
    (await send('POST', '/_analyze', { tokenizer: 'letter', filter: ['trim', 'trim'], text: 'a' })).headers.get(
      'server-timing',
    );
  expect(await timing()).toBe('chunk-reads;desc="0", chunk-hits;desc="0", analyzer;desc="miss"');
  expect(await timing()).toContain('analyzer;desc="hit"');
});
