import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { launch, send, temporaryDirectory, termsOf } from '../support/server.ts';

const LAUNCHER = [process.execPath, 'cli/serve.ts'];
const workerdOf = ({ child }) =>
  Number(execFileSync('pgrep', ['-P', String(child.pid), 'workerd'], { encoding: 'utf8' }));
const bulk = (count) => '{"index":{}}\n{"first":"tide","last":"mark"}\n'.repeat(count);
const count = async (url, query = '') => (await send(url, 'GET', `/log/_count${query}`)).json.count;

async function killDuringBulk() {
  const env = { DATA_DIR: temporaryDirectory() };
  const service = launch(LAUNCHER, env);
  const url = await service.ready();
  const workerd = workerdOf(service);
  expect((await send(url, 'POST', '/log/_bulk', { body: bulk(100) })).json.errors).toBe(false);
  const interrupted = send(url, 'POST', '/log/_bulk', { body: bulk(90_000) }).catch(() => 'cut off');
  await expect.poll(() => count(url), { timeout: 120_000 }).toBeGreaterThan(100);
  expect((await send(url, 'PUT', '/log/_doc/last', { body: { first: 'tide', last: 'mark' } })).status).toBe(201);
  process.kill(workerd, 'SIGKILL');
  const outcome = await interrupted;
  service.child.kill();
  await service.ended;
  return { env, outcome };
}

test('killing workerd during a bulk loses nothing acknowledged, and leaves whole documents', {
  timeout: 180_000,
}, async () => {
  let { env, outcome } = await killDuringBulk();
  // workerd may serve the whole bulk before the requests that time the kill. Such a round shows nothing.
  for (let round = 1; round < 4 && outcome !== 'cut off'; round++) ({ env, outcome } = await killDuringBulk());
  expect(outcome).toBe('cut off');

  const restarted = await launch(LAUNCHER, env).ready();
  expect((await send(restarted, 'GET', '/log/_doc/last')).json.found).toBe(true);
  const total = await count(restarted);
  expect(total).toBeGreaterThan(101);
  expect(await count(restarted, '?q=first:tide')).toBe(total);
  expect(await count(restarted, '?q=last:mark')).toBe(total);
});

test('killing workerd loses no acknowledged change to an index, a file, a synonym set or a key', async () => {
  const env = { DATA_DIR: temporaryDirectory(), ADMIN_KEY: 'an administrator chose this' };
  const service = launch(LAUNCHER, env);
  let url = await service.ready();
  const workerd = workerdOf(service);
  const ask = (key, method, path, body) =>
    send(url, method, path, { body, headers: { authorization: `ApiKey ${key}` } });
  const ok = async (...request) => {
    const response = await ask(...request);
    expect(response.status, response.text).toBeLessThan(300);
    return response;
  };
  const newKey = async () => (await ok(env.ADMIN_KEY, 'POST', '/_tenants/shop/keys', { scope: 'write' })).json;
  await ok(env.ADMIN_KEY, 'PUT', '/_tenants/shop');
  const [{ key }, revoked] = [await newKey(), await newKey()];
  const filter = {
    noise: { type: 'stop', stopwords_path: 'noise.txt' },
    same: { type: 'synonym_graph', synonyms_set: 'seats', updateable: true },
  };
  const analyzer = { query: { tokenizer: 'letter', filter: ['noise', 'same'] } };
  await ok(key, 'PUT', '/_files/noise.txt', 'um');
  await ok(key, 'PUT', '/_synonyms/seats', { synonyms_set: [{ id: 'a', synonyms: 'couch => sofa' }] });
  await ok(key, 'PUT', '/wares', { settings: { analysis: { filter, analyzer } } });
  await ok(key, 'PUT', '/gone');
  const [added] = await Promise.all([
    newKey(),
    ok(env.ADMIN_KEY, 'DELETE', `/_tenants/shop/keys/${revoked.id}`),
    ok(key, 'PUT', '/_files/noise.txt', 'erm'),
    ok(key, 'PUT', '/_synonyms/seats/b', { synonyms: 'pew => bench' }),
    ok(key, 'PUT', '/wares/_mapping', { properties: { code: { type: 'keyword' } } }),
    ok(key, 'DELETE', '/gone'),
  ]);
  process.kill(workerd, 'SIGKILL');
  service.child.kill();
  await service.ended;

  url = await launch(LAUNCHER, env).ready();
  const analyzed = await ok(added.key, 'POST', '/wares/_analyze', { analyzer: 'query', text: 'um erm couch pew' });
  expect(termsOf(analyzed)).toEqual(['um', 'sofa', 'bench']);
  expect((await ok(key, 'GET', '/_files/noise.txt')).text).toBe('erm');
  expect((await ok(key, 'GET', '/_synonyms/seats')).json.count).toBe(2);
  expect((await ok(key, 'GET', '/wares/_mapping')).json.wares.mappings.properties).toEqual({
    code: { type: 'keyword' },
  });
  expect((await ask(key, 'GET', '/gone')).status).toBe(404);
  expect((await ask(revoked.key, 'GET', '/wares')).status).toBe(401);
});
