import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { startServer } from '../../cli/server.ts';
import { launch, send, termsOf } from '../support/server.ts';

const server = await startServer({ port: 0 });
afterAll(() => server.stop());

const MIB = 1024 * 1024;
const call = (method, path, body, headers) => send(server.url, method, path, { body, headers });
const analyze = (body, query = '') => call('POST', `/_analyze${query}`, body);
const times = (count, value) => Array(count).fill(value);
const chain = (filter, text, tokenizer = 'whitespace') => ({ tokenizer, filter, text });
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const script = (source) => chain([{ type: 'predicate_token_filter', script: { source } }], 'a');

function expectLimit(response, reason, status = 400) {
  expect(response.json).toMatchObject({
    status,
    error: { type: 'limit_exceeded_exception', reason: expect.stringMatching(reason) },
  });
}

const bomb = gzipSync(Buffer.alloc(64 * MIB, ' '));
test.each([
  ['POST', '/_analyze', /4 MiB/],
  ['POST', '/_bulk', /16 MiB/],
  ['PUT', '/_files/bomb.txt', /16 MiB/],
  ['PUT', '/_synonyms/bomb', /16 MiB/],
])('a gzip bomb is refused by %s %s', async (method, path, reason) => {
  expectLimit(await call(method, path, bomb, { 'content-encoding': 'gzip' }), reason, 413);
});

test('a body over the limit is refused without a Content-Length', async () => {
  const chunks = [...times(4, Buffer.alloc(MIB, ' ')), '{}'];
  expectLimit(await send(server.url, 'POST', '/_analyze', { chunks }), /4 MiB/, 413);
});

test('a body of tiny objects is refused, while brackets in a text are not counted', async () => {
  expectLimit(await analyze(`{"text":[${'{},'.repeat(1_390_000)}{}]}`), /500000 objects and lists/, 413);
  expect(termsOf(await analyze({ text: `"${'['.repeat(600_000)} end` }))).toEqual(['end']);
});

test('a document of tiny objects is refused', async () => {
  const body = `{"list":[${'{},'.repeat(600_000)}{}]}`;
  expectLimit(await send(server.url, 'PUT', '/tiny-objects/_doc/1', { body }), /500000 objects and lists/, 413);
});

test.each([
  [
    'aliases',
    times(9)
      .map((_, i) => `k${i}: &k${i} [${times(9, i ? `*k${i - 1}` : 'x')}]`)
      .join('\n'),
    /100 aliases/,
  ],
  ['nesting', `k: ${nested(5000)}`, /100 deep/],
  ['an alias inside itself', 'k: &k [*k]', /100 (deep|aliases)/],
])('YAML with runaway %s is refused', async (_, body, reason) => {
  expectLimit(await call('PUT', '/yaml', body, { 'content-type': 'application/yaml' }), reason);
});

const quadruple = { type: 'mapping', mappings: ['a => aaaa'] };
const manyEmptyValues = { ...chain([], times(300_000, '')), char_filter: times(50, 'html_strip') };
const everyPath = { type: 'concatenate_graph', max_graph_expansions: 2_000_000_000 };
const synonyms = { type: 'synonym_graph', synonyms: ['a, b c, d e'] };
test.each([
  ['deep JSON', `{"text":${nested(100_000)}}`, /100 deep/],
  ['deep JSON that never closes', `{"text":${'['.repeat(100_000)}`, /100 deep/],
  ['too many stages', chain(times(101, 'lowercase'), 'a'), /100 stages/],
  ['40 keyword_repeat filters', chain(times(40, 'keyword_repeat'), 'a'), /300000 tokens in one stage/],
  ['40 mappings of a to aaaa', { ...chain([], 'a'), char_filter: times(40, quadruple) }, /added characters|work limit/],
  ['a huge list of values', { text: times(1_000_000, 'a') }, /10000 tokens|work limit/],
  ['a huge list of empty values', chain(times(99, 'lowercase'), times(1_300_000, '')), /work limit/],
  ['explain on a long chain', { ...chain(times(99, 'lowercase'), 'a '.repeat(9000)), explain: true }, /work limit/],
  ['char filters on many empty values', manyEmptyValues, /work limit/],
  ['explain on many empty values', { ...manyEmptyValues, explain: true }, /added characters/],
  ['a graph of many paths', chain([synonyms, everyPath], 'a '.repeat(60)), /added characters/],
  ['a runaway regex', chain([{ type: 'pattern_replace', pattern: '(a+)+\\1b' }], 'a'.repeat(60)), /work limit/],
  ['a huge automaton', chain([], 'a', { type: 'simple_pattern', pattern: '[ab]*a[ab]{40}' }), /steps/],
  ['a long script', script(`${'true && '.repeat(9000)}true`), /65535 characters/],
])('%s is refused by the name of its limit', async (_, body, reason) => {
  expectLimit(await analyze(body), reason);
});

test('a deep script is refused as it is compiled', async () => {
  const response = await analyze(script(`${'('.repeat(5000)}true${')'.repeat(5000)}`));
  expect(response.status).toBe(400);
  expect(response.json.error.reason).toMatch(/500 levels deep/);
});

test('a transform rule that feeds itself is stopped', async () => {
  await call('PUT', '/_files/endless.txt', 'a > |aa;');
  expectLimit(await analyze(chain([{ type: 'icu_transform', ruleset: 'endless.txt' }], 'aaaa')), /16 turns/);
});

test('a long filter_path shapes a long response', async () => {
  const patterns = [...times(1000).map((_, i) => `**.x${i}*`), `${'**.'.repeat(500)}token`];
  const response = await analyze({ text: 'a '.repeat(10_000) }, `?filter_path=${patterns}`);
  expect(response.json).toEqual({ tokens: times(10_000, { token: 'a' }) });
});

const ODD_NAMES = ['constructor', '__proto__', '../x', "x';drop/**/table/**/t;--"];

test.each(ODD_NAMES)('%s is text as an analyzer, a filter, a field, a rule and a document id', async (name) => {
  const index = `/odd-${ODD_NAMES.indexOf(name)}`;
  const part = encodeURIComponent(name);
  const field = name.replaceAll('.', '');
  // An analyzer's name may not start with an underscore.
  const analyzer = field.replace(/^_/, 'x_');
  const analysis = {
    filter: { [field]: { type: 'uppercase' } },
    analyzer: { [analyzer]: { tokenizer: 'whitespace', filter: [field] } },
  };
  const mappings = { properties: { [field]: { type: 'text', analyzer } } };
  expect((await call('PUT', index, { settings: { analysis }, mappings })).json).toMatchObject({ acknowledged: true });
  expect(termsOf(await call('POST', `${index}/_analyze`, { field, text: 'tide' }))).toEqual(['TIDE']);

  await call('PUT', `${index}/_doc/${part}?refresh=true`, { [field]: 'tide' });
  const { hits } = (await call('POST', `${index}/_search`, { query: { match: { [field]: 'Tide' } } })).json;
  expect(hits.hits.map((hit) => [hit._id, Object.entries(hit._source)])).toEqual([[name, [[field, 'tide']]]]);

  await call('PUT', `/_synonyms${index}`, { synonyms_set: [{ id: name, synonyms: 'ebb, low' }] });
  expect((await call('GET', `/_synonyms${index}/${part}`)).json).toEqual({ id: name, synonyms: 'ebb, low' });
});

test.each(ODD_NAMES)('%s names no built-in component', async (name) => {
  for (const body of [{ analyzer: name }, { tokenizer: name }, chain([name]), chain([{ type: name }])]) {
    const response = await analyze({ ...body, text: 'a' });
    expect(response.status).toBe(400);
    expect(response.json.error.reason).toContain(name);
  }
});

test.each([
  ['an index', '/', { settings: { number_of_replicas: 7 } }, '7', ['constructor']],
  ['a file', '/_files/', 'harbour', 'harbour', ['constructor', '__proto__']],
  [
    'a synonym set',
    '/_synonyms/',
    { synonyms_set: [{ synonyms: 'ebb, low' }] },
    'ebb',
    ['constructor', '__proto__', '../x'],
  ],
])('an odd name for %s is kept or refused', async (_, prefix, body, content, kept) => {
  for (const name of kept.map(encodeURIComponent)) {
    expect((await call('GET', prefix + name)).status).toBe(404);
    expect((await call('PUT', prefix + name, body)).status).toBeLessThan(300);
    expect((await call('GET', prefix + name)).text).toContain(content);
  }
  for (const name of ODD_NAMES.slice(1, 3).filter((odd) => !kept.includes(odd))) {
    expect((await call('PUT', prefix + encodeURIComponent(name), body)).status).toBe(400);
  }
});

test('line breaks and quotes in a name stay inside the Warning header', async () => {
  const typeWith = (type) => ({ properties: { 'a"\r\nx-added: 1': { type } } });
  const { status, headers } = await call('PUT', '/warned', {
    mappings: { one: typeWith('text'), two: typeWith('long') },
  });
  expect(status).toBe(200);
  expect(headers['x-added']).toBeUndefined();
  expect(headers.warning).toMatch(/^(299 edge-analyze "[^"\\]*"(, |$))+$/);
  expect(headers.warning).toMatch(/%22.*x-added/);
});

test("users' text is not logged", async () => {
  const { child, ready, ended } = launch([process.execPath, 'cli/serve.ts'], { REQUEST_LOG: 'batched' });
  let log = '';
  child.stdout.on('data', (data) => {
    log += data;
  });
  const url = await ready();
  await send(url, 'POST', '/_analyze?text=private', {});
  await send(url, 'PUT', '/private/_doc/private', { body: { private: 'private' } });
  const last = await send(url, 'POST', '/_analyze', { body: { analyzer: 'private', text: 'private' } });
  await expect.poll(() => log, { timeout: 10_000 }).toContain(last.headers['x-request-id']);
  child.kill();
  expect(log + (await ended).errors).not.toContain('private');
});
