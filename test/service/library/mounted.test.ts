import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { send, termsOf } from '../../support/server.ts';
import { userProject } from '../../support/user-project.ts';

const ADMIN_KEY = 'a-long-secret-for-tests';
const project = userProject('worker');
let wrangler: ChildProcess;
let ended: Promise<unknown>;
let url: string;

beforeAll(async () => {
  await project.run(['sh', 'upload-packs.sh', 'my-site', '--local'], { PACKS: 'kuromoji' });
  const flags = ['--ip', '127.0.0.1', '--port', '0', '--inspector-port', '0', '--var', `ADMIN_KEY:${ADMIN_KEY}`];
  wrangler = spawn(join(project.folder, 'node_modules', '.bin', 'wrangler'), ['dev', ...flags], project.options());
  ended = once(wrangler, 'exit');
  url = await new Promise((resolve, reject) => {
    let output = '';
    const read = (data) => {
      output += data;
      const found = /Ready on (\S+)\s/.exec(output);
      if (found) resolve(found[1]);
      else if (output.includes('[ERROR]')) reject(new Error(output));
    };
    wrangler.stdout.on('data', read);
    wrangler.stderr.on('data', read);
    ended.then(() => reject(new Error(output)), reject);
  });
}, 240_000);

afterAll(async () => {
  wrangler?.kill();
  await ended;
  project.remove();
});

const call = (method, path, body, key) =>
  send(url, method, `/search${path}`, { body, headers: key && { authorization: `ApiKey ${key}` } });

test('the site keeps all that is outside the prefix', async () => {
  expect((await send(url, 'GET', '/')).text).toBe('My own site');
  for (const path of ['/_analyze', '/searching/_analyze'])
    expect((await send(url, 'POST', path, { body: { text: 'a' } })).text).toBe('404 Not Found');
});

test('_analyze answers, also with a query', async () => {
  expect(termsOf(await call('POST', '/_analyze', { text: 'Two Herons' }))).toEqual(['two', 'herons']);
  const filtered = await call('POST', '/_analyze?filter_path=tokens.token', { text: 'Fen' });
  expect(filtered.json).toEqual({ tokens: [{ token: 'fen' }] });
});

test('a dictionary is read from the bucket, and one that was not uploaded is named', async () => {
  const japanese = await call('POST', '/_analyze', { analyzer: 'kuromoji', text: '東京で食べました' });
  expect(termsOf(japanese)).toEqual(['東京', '食べる']);
  const korean = await call('POST', '/_analyze', { analyzer: 'nori', text: '서울' });
  expect([korean.status, korean.json.error.reason]).toEqual([503, expect.stringContaining('[nori] is not in R2')]);
});

test("a tenant's index is stored, analyzes and is searched", async () => {
  await call('PUT', '/_tenants/shop', undefined, ADMIN_KEY);
  const { key } = (await call('POST', '/_tenants/shop/keys', { scope: 'write' }, ADMIN_KEY)).json;
  const index = {
    settings: { analysis: { analyzer: { stems: { tokenizer: 'standard', filter: ['lowercase', 'porter_stem'] } } } },
    mappings: { properties: { name: { type: 'text', analyzer: 'stems' } } },
  };
  expect((await call('PUT', '/birds', index)).status).toBe(401);
  expect((await call('PUT', '/birds', index, key)).status).toBe(200);
  expect(termsOf(await call('POST', '/birds/_analyze', { field: 'name', text: 'Herons' }, key))).toEqual(['heron']);
  await call('PUT', '/birds/_doc/a%2Fb?refresh', { name: 'Grey herons' }, key);
  const found = await call('POST', '/birds/_search', { query: { match: { name: 'heron' } } }, key);
  expect(found.json.hits.hits).toMatchObject([{ _id: 'a/b' }]);
});

test.each(['/search', '/search/'])('%s describes the service, to a browser too', async (path) => {
  const { status, json } = await send(url, 'GET', path, { headers: { accept: 'text/html' } });
  expect([status, json.cluster_name]).toEqual([200, 'edge-analyze']);
});

test('the OpenAPI document has the prefix as its server', async () => {
  const { json } = await call('GET', '/_openapi.json');
  expect(json.servers).toEqual([{ url: '/search' }]);
  expect(json.paths).toHaveProperty(['/_analyze']);
});

test("the playground and wrong methods are refused in Elasticsearch's shape", async () => {
  const playground = await call('GET', '/_playground');
  expect(playground.json).toMatchObject({ status: 404, error: { reason: expect.stringContaining('no playground') } });
  expect((await call('DELETE', '/_cluster/health')).json).toMatchObject({ status: 405 });
});
