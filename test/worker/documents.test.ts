import { runInDurableObject } from 'cloudflare:test';
import { expect, test } from 'vitest';
import { indexObject, ok, send, watchObjects } from '../support/worker.ts';

const lines = (...values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');
const statuses = ({ items }) => items.map((item) => Object.values(item)[0].status);
const hits = async (index, query) => (await ok('POST', `/${index}/_search`, { query })).hits.hits;
const ids = async (index, query) => (await hits(index, query)).map(({ _id }) => _id);

test('a document has versions, and conditions guard its writes', async () => {
  expect(await ok('PUT', '/notes/_doc/a%2Fb', { x: 'one', y: 2 })).toMatchObject({
    _id: 'a/b',
    _version: 1,
    _seq_no: 0,
  });
  expect((await ok('GET', '/notes/note/a%2Fb?_source=y'))._source).toEqual({ y: 2 });
  expect((await send('PUT', '/notes/_create/a%2Fb', {})).status).toBe(409);
  expect((await send('PUT', '/notes/_doc/a%2Fb?if_seq_no=5&if_primary_term=1', {})).status).toBe(409);
  expect((await ok('DELETE', '/notes/_doc/a%2Fb?if_seq_no=0&if_primary_term=1'))._version).toBe(2);
  expect((await send('HEAD', '/notes/_doc/a%2Fb')).status).toBe(404);
  expect((await send('PUT', '/notes/_doc/a%2Fb?version=2&version_type=external', {})).status).toBe(409);
  expect(await ok('PUT', '/notes/_doc/a%2Fb', {})).toMatchObject({ result: 'created', _version: 3 });
  expect(await ok('GET', '/_cat/indices/notes?format=json&h=docs.count')).toEqual([{ 'docs.count': '1' }]);
});

test('a bulk keeps its order, and a fault fails only its item', async () => {
  const body = lines(
    ...[{ index: { _id: 1, _type: 'old' } }, { size: 3, inner: { a: 1 } }],
    ...[{ index: { _id: 2 } }, { size: 'large', stray: true }],
    ...[{ update: { _id: 1 } }, { doc: { inner: { b: 2 } } }],
    ...[{ update: { _id: 3 } }, { doc: {} }],
    ...[{ update: { _id: 3 } }, { doc: { size: 4 }, doc_as_upsert: true }],
    { delete: { _id: 3 } },
  );
  expect(statuses(await ok('POST', '/mixed/_bulk', body))).toEqual([201, 400, 200, 404, 201, 200]);
  expect((await hits('mixed')).map(({ _source }) => _source)).toEqual([{ size: 3, inner: { a: 1, b: 2 } }]);
  expect(Object.keys((await ok('GET', '/mixed/_mapping')).mixed.mappings.properties)).toEqual(['inner', 'size']);
});

test('the new fields of a bulk take one change', async () => {
  await ok('PUT', '/wide');
  const { calls, bindings } = watchObjects();
  const body = lines(...Array.from({ length: 20 }, (_, i) => [{ index: {} }, { [`f${i}`]: i }]).flat());
  expect((await ok('POST', '/wide/_bulk', body, { bindings })).errors).toBe(false);
  expect(calls.filter((call) => call === 'TENANT.change')).toHaveLength(1);
});

test('first documents may race, and one type wins a field', async () => {
  const answers = await Promise.all([1, 'word', 2, 'more'].map((value) => send('POST', '/raced/_doc', { value })));
  const stored = answers.filter(({ status }) => status === 201).length;
  const { type } = (await ok('GET', '/raced/_mapping')).raced.mappings.properties.value;
  expect(stored).toBe(type === 'text' ? 4 : 2);
  expect((await ok('GET', '/raced/_count')).count).toBe(stored);
});

test('removed documents leave no trace in scores', async () => {
  const put = (id, text) => [{ index: { _id: id } }, { text }];
  await ok('POST', '/clean/_bulk', lines(...put(1, 'reed bed'), ...put(2, 'tall grass here')));
  await ok('POST', '/worn/_bulk', lines(...put(3, 'reed'), ...put(2, 'reed reed'), ...put(1, 'reed bed')));
  await ok('POST', '/worn/_bulk', lines(...put(2, 'reed'), ...put(2, 'tall grass here'), { delete: { _id: 3 } }));
  const scores = async (index) => (await hits(index, { match: { text: 'reed' } })).map(({ _score }) => _score);
  expect(await scores('clean')).toHaveLength(1);
  expect(await scores('worn')).toEqual(await scores('clean'));
});

test('terms and ids stay text', async () => {
  const texts = ["'; DROP TABLE texts; --", 'a\0b', 'a\0c', '007', '7', ''];
  await ok('POST', '/odd/_bulk', lines(...texts.flatMap((text) => [{ index: { _id: `#${text}` } }, { text }])));
  for (const text of texts) expect(await ids('odd', { term: { 'text.keyword': text } })).toEqual([`#${text}`]);
});

test('a large document is stored in parts', async () => {
  const source = { text: `${'a '.repeat(120_000)}end`, kept: '🦆'.repeat(700_000) };
  await ok('PUT', '/large', { mappings: { dynamic: false, properties: { text: { type: 'text' } } } });
  await ok('PUT', '/large/_doc/1', source);
  expect((await ok('GET', '/large/_doc/1'))._source).toEqual(source);
  expect(await ids('large', { match_phrase: { text: 'a end' } })).toEqual(['1']);
  expect(await ids('large', { prefix: { text: 'a' } })).toEqual(['1']);
  await ok('DELETE', '/large/_doc/1');
  expect(await ids('large', { match: { text: 'a' } })).toEqual([]);
});

test('a full index takes replacements but no new document', async () => {
  await ok('PUT', '/full/_doc/1', {});
  await runInDurableObject(await indexObject('full'), (_, { storage }) => {
    storage.sql.exec('UPDATE totals SET documents = 99999');
  });
  const answer = await ok('POST', '/full/_bulk', lines(...[2, 3, 1].flatMap((_id) => [{ index: { _id } }, {}])));
  expect(statuses(answer)).toEqual([201, 400, 200]);
  expect(answer.items[1].index.error.reason).toContain('at most 100000 documents');
});

test('a batch that fails halfway stores nothing', async () => {
  await ok('PUT', '/halved');
  await runInDurableObject(await indexObject('halved'), async (object) => {
    const write = (id, fields) => ({ id, condition: {}, content: { source: '{}', fields } });
    await expect(object.write([write('1', '[]'), write('2', '[')])).rejects.toThrow();
  });
  expect(await ids('halved')).toEqual([]);
});

test('a late write gives a deleted index no tables', async () => {
  await ok('PUT', '/gone');
  const object = await indexObject('gone');
  await object.destroy();
  expect((await send('PUT', '/gone/_doc/1', {})).status).toBe(404);
  const tables = (_, { storage }) =>
    storage.sql.exec("SELECT name FROM sqlite_master WHERE name NOT GLOB '_*'").toArray();
  expect(await runInDurableObject(object, tables)).toEqual([]);
});

test('an alias with a filter is refused by name', async () => {
  await ok('PUT', '/shelf', { aliases: { plain: {}, some: { filter: { term: { a: 1 } } } } });
  expect((await ok('PUT', '/plain/_doc/1', {}))._index).toBe('shelf');
  expect(await ids('plain')).toEqual(['1']);
  expect((await send('GET', '/some/_search')).json.error.reason).toContain('[some] has a [filter]');
});

test('an update keeps the digits of a long', async () => {
  await ok('PUT', '/longs/_doc/1', '{"serial": 9007199254740993}');
  await ok('POST', '/longs/_update/1', { doc: { seen: true } });
  expect(await ids('longs', { term: { serial: '9007199254740993' } })).toEqual(['1']);
  expect((await ok('POST', '/longs/_update/1', { doc: { seen: true } })).result).toBe('noop');
});

test("term vectors carry the index's statistics", async () => {
  await ok('PUT', '/vectors/_doc/1', { text: 'ebb ebb' });
  await ok('PUT', '/vectors/_doc/2', { text: 'ebb' });
  const { term_vectors } = await ok('GET', '/vectors/_termvectors/1?fields=text&term_statistics');
  expect(term_vectors.text.terms.ebb).toMatchObject({ doc_freq: 2, ttf: 3, term_freq: 2 });
});
