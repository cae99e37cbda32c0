import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../cli/server.ts';
import { send, temporaryDirectory, termsOf } from '../support/server.ts';

function unpack(fixture) {
  const folder = temporaryDirectory();
  const archive = readFileSync(join(import.meta.dirname, '..', 'fixtures', fixture, 'data.zip'));
  for (const [path, bytes] of Object.entries(unzipSync(archive))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

test.each(['local', 'shop'])('all that the %s tenant stored under schema 1 still opens', async (owner) => {
  const dataDirectory = unpack('schema-1');
  const vars = owner === 'shop' ? { ADMIN_KEY: 'a later administrator chose this' } : {};
  const headers = owner === 'shop' ? { authorization: `ApiKey ${readFileSync(join(dataDirectory, 'shop.key'))}` } : {};
  const { url, stop } = await startServer({ port: 0, dataDirectory, vars });
  onTestFinished(stop);
  const ask = (method, path, body) => send(url, method, path, { body, headers });
  const found = async (query) =>
    (await ask('POST', '/stock/_search', { query })).json.hits.hits.map(({ _id }) => _id).sort();

  expect((await ask('GET', '/_files/lists/noise.txt')).text).toBe('the\nold\n');
  expect((await ask('GET', '/_synonyms/seats')).json.synonyms_set).toEqual([{ id: 'soft', synonyms: 'couch => sofa' }]);
  expect((await ask('GET', '/wares')).json.wares).toMatchObject({
    aliases: { stock: {} },
    mappings: { properties: { name: { analyzer: 'stored', search_analyzer: 'asked' }, owner: { type: 'keyword' } } },
    settings: { index: { analysis: { filter: { noise: { stopwords_path: 'lists/noise.txt' } } } } },
  });
  expect(termsOf(await ask('POST', '/wares/_analyze', { analyzer: 'asked', text: 'The old couch' }))).toEqual(['sofa']);
  expect((await ask('GET', '/wares/_doc/2')).json._source).toEqual({ name: 'A pine table', owner });
  expect(await found({ term: { owner } })).toEqual(['0', '1', '2']);
  expect(await found({ match: { name: 'couch' } })).toEqual(['0', '1']);
  expect(await found({ match_phrase: { name: 'green couch' } })).toEqual(['0']);

  expect((await ask('GET', '/attic/_doc/0')).json.error.type).toBe('index_closed_exception');
  await ask('POST', '/attic/_open');
  expect((await ask('GET', '/attic/_doc/0')).json._source).toEqual({ name: 'A brass lamp' });

  await ask('PUT', '/wares/_doc/3', { name: 'A red sofa', owner });
  expect(await found({ match: { name: 'couch' } })).toEqual(['0', '1', '3']);
  expect((await ask('PUT', '/_files/lists/noise.txt', 'the')).json.reloaded_indices).toEqual(['wares']);
  if (owner === 'shop') {
    const tenants = await send(url, 'GET', '/_tenants', { headers: { authorization: `ApiKey ${vars.ADMIN_KEY}` } });
    expect(tenants.text).toContain('"shop"');
  }
});
