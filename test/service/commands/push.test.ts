import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, runIn } from '../../support/command-folder.ts';
import { launch, send, termsOf } from '../../support/server.ts';

const ADMIN_KEY = 'an-admin-key-that-is-long-enough-for-tests';
const index = (noise, properties = {}, shards = 2) => ({
  settings: {
    number_of_shards: shards,
    analysis: {
      filter: { noise: { type: 'stop', ...noise } },
      analyzer: { mine: { tokenizer: 'standard', filter: ['noise'] } },
    },
  },
  mappings: { properties: { name: { type: 'text', analyzer: 'mine' }, ...properties } },
});
const FILED = { stopwords_path: 'analysis/noise #1.txt' };

test('an index is created, updated and guarded on the real Worker', { timeout: 240_000 }, async () => {
  const server = launch([process.execPath, 'cli/serve.ts'], { ADMIN_KEY });
  const url = await server.ready();
  const admin = { authorization: `ApiKey ${ADMIN_KEY}` };
  await send(url, 'PUT', '/_tenants/shop', { headers: admin });
  const { key } = (await send(url, 'POST', '/_tenants/shop/keys', { headers: admin, body: { scope: 'write' } })).json;
  const ask = (method, path, body = undefined) =>
    send(url, method, path, { body, headers: { authorization: `ApiKey ${key}` } });
  const terms = async () => termsOf(await ask('POST', '/shop/_analyze', { field: 'name', text: 'um er yes' }));
  const folder = folderWith({
    'first.json': index(FILED),
    'second.json': index({ stopwords: ['yes'] }, { note: { type: 'text' } }),
    'resharded.json': index(FILED, {}, 3),
    'leaky.json': index({ stopwords_path: 'words.txt' }),
    'pem.json': index({ stopwords_path: 'bundle.txt' }),
    'config/analysis/noise #1.txt': 'um',
    'config/elasticsearch.yml': 'cluster.name: shop',
    'config/elasticsearch.keystore': 'sealed',
    'config/bundle.txt': '-----BEGIN CERTIFICATE-----',
  });
  symlinkSync('elasticsearch.yml', join(folder, 'config/words.txt'));
  const push = async (rest) => {
    const result = await runIn(folder, `push -i shop -c config --url ${url} ${rest}`, {
      env: { EDGE_ANALYZE_KEY: key },
    });
    expect(result.out + result.errors).not.toContain(key);
    return result;
  };
  const refusal = (message) => ({ status: 2, out: '', errors: expect.stringContaining(message) });

  expect((await push('-s first.json --dry-run')).out).toContain('would create the index [shop]');
  expect(await push('-s first.json --key wrong')).toEqual(refusal('status 401'));
  expect(await push('-s leaky.json')).toEqual(refusal('never uploaded'));
  expect(await push('-s pem.json')).toEqual(refusal('never uploaded'));
  expect((await ask('GET', '/_files')).json.files).toEqual([]);
  expect((await ask('GET', '/shop')).status).toBe(404);

  expect(await push('-s first.json')).toMatchObject({ status: 0, errors: '' });
  expect((await ask('GET', '/_files')).json.files).toMatchObject([{ path: FILED.stopwords_path }]);
  expect(await terms()).toEqual(['er', 'yes']);
  expect((await push('-s first.json')).out).toBe(`${url}/shop is up to date.\n`);

  await ask('PUT', '/shop/_doc/1?refresh=true', { name: 'lamp' });
  writeFileSync(join(folder, 'config', FILED.stopwords_path), 'er');
  expect(await push('-s resharded.json')).toEqual(refusal('[index.number_of_shards] is final'));
  expect(await terms()).toEqual(['er', 'yes']);
  await push('-s first.json');
  expect(await terms()).toEqual(['um', 'yes']);

  await ask('POST', '/shop/_close');
  expect((await push('-s second.json')).status).toBe(0);
  expect(await terms()).toEqual(['um', 'er']);
  const { shop } = (await ask('GET', '/shop')).json;
  expect(shop.settings.index.analysis.filter.noise).toEqual({ type: 'stop', stopwords: ['yes'] });
  expect(shop.mappings.properties.note).toEqual({ type: 'text' });
  expect((await ask('GET', '/shop/_count')).json.count).toBe(1);

  server.child.kill();
  await server.ended;
  expect(await push('-s first.json')).toEqual(refusal(`no answer from ${url}`));
});
