import {
  abortAllDurableObjects,
  evictAllDurableObjects,
  runDurableObjectAlarm,
  runInDurableObject,
} from 'cloudflare:test';
import { env } from 'cloudflare:workers';
import { expect, test } from 'vitest';
import { LEASE_MS } from '../../worker/tenants/tenant-api.ts';
import { indexObject, localTenant, ok, send, terms, watchObjects } from '../support/worker.ts';

const analysis = (filter) => ({ analysis: { analyzer: { mine: { tokenizer: 'whitespace', filter } } } });
const mine = { analyzer: 'mine', text: 'Grey Seal' };
const storedPlans = async (name) =>
  runInDurableObject(await indexObject(name), (_, { storage }) =>
    storage.sql.exec("SELECT rowid, key FROM blobs WHERE key LIKE 'plan:%'").toArray(),
  );

test("picks the field's analyzer, then default, then standard", async () => {
  const name = { type: 'text', analyzer: 'keyword', fields: { stem: { type: 'text', analyzer: 'english' } } };
  const mappings = { properties: { boat: { properties: { name } }, notes: { type: 'text' } } };
  await ok('PUT', '/plain', { mappings });
  await ok('PUT', '/styled', { mappings, settings: { 'analysis.analyzer.default.type': 'whitespace' } });
  const text = 'Two Oars';
  expect(await terms('/plain/_analyze', { field: 'boat.name', text })).toEqual(['Two Oars']);
  expect(await terms('/plain/_analyze', { field: 'boat.name.stem', text })).toEqual(['two', 'oar']);
  expect(await terms('/plain/_analyze', { field: 'notes', text })).toEqual(['two', 'oars']);
  expect(await terms('/styled/_analyze', { field: 'notes', text })).toEqual(['Two', 'Oars']);
  expect(await terms('/styled/_analyze', { field: 'unmapped', text })).toEqual(['Two', 'Oars']);
});

test('keeps and returns what analysis does not use', async () => {
  const mappings = { properties: { place: { type: 'geo_point' } } };
  await ok('PUT', '/kept', { settings: { refresh_interval: '5s' }, mappings, aliases: { saved: {} } });
  expect((await ok('GET', '/saved')).kept).toMatchObject({
    aliases: { saved: {} },
    mappings,
    settings: { index: { refresh_interval: '5s', provided_name: 'kept' } },
  });
  expect(await ok('GET', '/_cat/indices/ke*?format=json&h=index,status')).toEqual([{ index: 'kept', status: 'open' }]);
});

test('changes analysis only while the index is closed', async () => {
  await ok('PUT', '/tides', { settings: analysis(['lowercase']) });
  expect(await terms('/tides/_analyze', mine)).toEqual(['grey', 'seal']);
  expect((await send('PUT', '/tides/_settings', analysis(['uppercase']))).status).toBe(400);
  await ok('POST', '/tides/_close');
  expect((await send('POST', '/tides/_analyze', mine)).json.error.type).toBe('index_closed_exception');
  await ok('PUT', '/tides/_settings', analysis(['uppercase']));
  await ok('POST', '/tides/_open');
  expect(await terms('/tides/_analyze', mine)).toEqual(['GREY', 'SEAL']);
});

test('a refused write changes nothing, in any of the indices that it names', async () => {
  await ok('PUT', '/pair-a', { settings: analysis([]) });
  await ok('PUT', '/pair-b');
  const { status } = await send('PUT', '/pair-*/_mapping', { properties: { a: { type: 'text', analyzer: 'mine' } } });
  expect(status).toBe(400);
  expect(await ok('GET', '/pair-*/_mapping')).toEqual({ 'pair-a': { mappings: {} }, 'pair-b': { mappings: {} } });
  expect((await send('PUT', '/broken', { settings: analysis(['nope']) })).status).toBe(400);
  expect((await send('HEAD', '/broken')).status).toBe(404);
});

test('a hot index costs no object call for each request', async () => {
  await ok('PUT', '/hot', { settings: analysis(['lowercase']) });
  await terms('/hot/_analyze', mine);
  const { calls, bindings } = watchObjects();
  const start = Date.now();
  for (let i = 0; i < 100; i++) await terms('/hot/_analyze', mine, { bindings });
  expect(calls.filter((call) => call !== 'TENANT.lease')).toEqual([]);
  expect(calls.length).toBeLessThanOrEqual(1 + (Date.now() - start) / (LEASE_MS / 2));
});

test('compiles once: a change that leaves analysis alone keeps the stored plan', async () => {
  await ok('PUT', '/once', { settings: analysis(['lowercase']) });
  const plans = await storedPlans('once');
  await ok('PUT', '/once/_mapping', { properties: { a: { type: 'text', analyzer: 'mine' } } });
  await ok('PUT', '/once/_settings', { refresh_interval: '1s' });
  expect(plans).toHaveLength(1);
  expect(await storedPlans('once')).toEqual(plans);
});

test.each([
  ['eviction', evictAllDurableObjects],
  ['a reset', abortAllDurableObjects],
])('an index survives %s of its objects', async (event, lose) => {
  const name = `after-${event.slice(-5)}`;
  await ok('PUT', `/${name}`, { settings: analysis(['reverse']) });
  await lose();
  expect(await terms(`/${name}/_analyze`, mine)).toEqual(['yerG', 'laeS']);
  await lose();
  await ok('PUT', `/${name}/_mapping`, { properties: { a: { type: 'text', analyzer: 'mine' } } });
  expect(await terms(`/${name}/_analyze`, { field: 'a', text: 'cod' })).toEqual(['doc']);
});

test('an isolate of another release compiles the plan itself', async () => {
  await ok('PUT', '/skewed', { settings: analysis(['uppercase']) });
  expect(await terms('/skewed/_analyze', mine, { bindings: { BUILD_ID: 'next' } })).toEqual(['GREY', 'SEAL']);
});

test('a plan that is not stored, as after a release, is compiled again', async () => {
  await ok('PUT', '/upgraded', { settings: analysis(['uppercase']) });
  const [{ uuid }] = await ok('GET', '/_cat/indices/upgraded?format=json');
  await runInDurableObject(env.INDEX.getByName(uuid), (_, { storage }) => {
    storage.sql.exec("DELETE FROM blobs WHERE key LIKE 'plan:%'");
  });
  expect(await terms('/upgraded/_analyze', mine)).toEqual(['GREY', 'SEAL']);
  expect(await storedPlans('upgraded')).toHaveLength(1);
});

test.each([
  ['', async () => {}],
  [', even one that the object forgot in a reset', abortAllDurableObjects],
])("a write is acknowledged only after another isolate's lease has ended%s", async (suffix, interrupt) => {
  const leasedUntil = Date.now() + LEASE_MS;
  await localTenant().lease('another isolate', '_local');
  await interrupt();
  await ok('PUT', `/leased-${suffix.length}`);
  expect(Date.now()).toBeGreaterThanOrEqual(leasedUntil);
});

test('settings longer than a SQLite row are stored whole', async () => {
  const keep_words = Array.from({ length: 150_000 }, (_, i) => `語${i}𝒜`);
  const settings = { ...analysis(['few']), 'analysis.filter.few': { type: 'keep', keep_words } };
  await ok('PUT', '/large', { settings });
  expect(await terms('/large/_analyze', { analyzer: 'mine', text: '語149999𝒜 語150000𝒜' })).toEqual(['語149999𝒜']);
});

test('deleting an index frees its storage, and its name starts afresh', async () => {
  await ok('PUT', '/gone', { settings: analysis([]) });
  const object = await indexObject('gone');
  expect((await send('DELETE', '/go*')).status).toBe(400);
  await ok('DELETE', '/gone');
  await ok('PUT', '/gone');
  expect((await send('POST', '/gone/_analyze', mine)).status).toBe(400);

  await runInDurableObject(localTenant(), (_, { storage }) => void storage.sql.exec('UPDATE leftovers SET since = 0'));
  await runDurableObjectAlarm(localTenant());
  const tables = await runInDurableObject(object, (_, { storage }) =>
    storage.sql.exec("SELECT name FROM sqlite_master WHERE name = 'blobs'").toArray(),
  );
  expect(tables).toEqual([]);
  expect(await terms('/gone/_analyze', { text: 'Still Here' })).toEqual(['still', 'here']);
});
