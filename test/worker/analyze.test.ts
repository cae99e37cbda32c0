import { describe, expect, test } from 'vitest';
import { ok, send, terms, watchObjects } from '../support/worker.ts';

const compress = async (text) =>
  new Uint8Array(
    await new Response(new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer(),
  );

test('answers with tokens in the shape of Elasticsearch', async () => {
  expect(await ok('POST', '/_analyze', { analyzer: 'english', text: 'The herons waded' })).toEqual({
    tokens: [
      { token: 'heron', start_offset: 4, end_offset: 10, type: '<ALPHANUM>', position: 1 },
      { token: 'wade', start_offset: 11, end_offset: 16, type: '<ALPHANUM>', position: 2 },
    ],
  });
});

test('calls no object for a request that names no index and no file', async () => {
  const { calls, bindings } = watchObjects();
  await terms('/_analyze', { tokenizer: 'letter', filter: ['reverse'], text: 'reed' }, { bindings });
  expect(calls).toEqual([]);
});

describe('request forms', () => {
  const utf16 = new Uint8Array(new Uint16Array([...'\uFEFF{"text":"Tall Reeds"}'].map((c) => c.charCodeAt(0))).buffer);
  test.each([
    ['JSON under any Content-Type', '/_analyze', '{"text":"Tall Reeds"}', { 'content-type': 'text/html' }],
    ['comments', '/_analyze', '// first\n{"text": /* second */ "Tall Reeds"}'],
    ['UTF-16', '/_analyze', utf16],
    ['YAML', '/_analyze', 'text: Tall Reeds', { 'content-type': 'application/yaml' }],
    ['plain text', '/_analyze', 'Tall Reeds'],
    ['the query string', '/_analyze?tokenizer=whitespace&filters=trim,lowercase&text=Tall&text=Reeds'],
    ['source', `/_analyze?source=${encodeURIComponent('{"text":"Tall Reeds"}')}`],
    ['a trailing slash', '/_analyze/', '{"text":"Tall Reeds"}'],
  ])('%s', async (_, path, body, headers) => {
    expect(await terms(path, body, { headers })).toEqual(['tall', 'reeds']);
  });

  test('gzip', async () => {
    const headers = { 'content-encoding': 'gzip' };
    expect(await terms('/_analyze', await compress('{"text":"Tall Reeds"}'), { headers })).toEqual(['tall', 'reeds']);
  });

  test('an old spelling gets a warning, and a current one does not', async () => {
    const old = await send('POST', '/_analyze', { tokenizer: 'keyword', filters: ['trim'], text: 'a' });
    expect(old.headers.get('warning')).toMatch(/^299 edge-analyze ".*filters.*"$/);
    expect((await send('POST', '/_analyze', { text: 'a' })).headers.has('warning')).toBe(false);
  });
});

describe('response forms', () => {
  test.each([
    ['tokens.token', { tokens: [{ token: 'fen' }] }],
    ['**.*_offset', { tokens: [{ start_offset: 0, end_offset: 3 }] }],
    ['tokens,-tokens.*_offset,-**.type', { tokens: [{ token: 'fen', position: 0 }] }],
    ['nothing', {}],
  ])('filter_path=%s', async (paths, expected) => {
    expect(await ok('POST', `/_analyze?filter_path=${paths}`, { text: 'fen' })).toEqual(expected);
  });

  test('a filter_path that is too long is refused before the write that it came with', async () => {
    const { status, json } = await send('PUT', `/unmade?filter_path=${'a,'.repeat(8200)}`);
    expect([status, json.error.reason]).toEqual([400, expect.stringMatching(/filter_path.*16384 characters/)]);
    expect((await send('GET', '/unmade')).status).toBe(404);
  });

  test('filter_path stops at its work limit, on many patterns and many paths', async () => {
    const keys = Array.from({ length: 900 }, (_, i) => `key${i}`);
    await ok('PUT', '/wide', { mappings: { _meta: Object.fromEntries(keys.map((key) => [key, 1])) } });
    const { status, json } = await send('GET', `/wide/_mapping?filter_path=${keys.map((key) => `**.${key}`)}`);
    expect([status, json.error.reason]).toEqual([400, expect.stringMatching(/filter_path.*8000000 steps/)]);
    expect(await ok('GET', '/wide/_mapping?filter_path=**.key7')).toEqual({
      wide: { mappings: { _meta: { key7: 1 } } },
    });
  });

  test('pretty and YAML', async () => {
    expect((await send('POST', '/_analyze?pretty', { text: '' })).text).toBe('{\n  "tokens": []\n}\n');
    expect((await send('POST', '/_analyze?format=yaml', { text: '' })).text).toBe('---\ntokens: []\n');
  });
});

describe('refusals', () => {
  test.each([
    ['/_analyze', { analyzer: 'englsh', text: 'a' }, 400, 'illegal_argument_exception', 'did you mean [english]'],
    ['/_analyze', { tokeniser: 'x', text: 'a' }, 400, 'x_content_parse_exception', 'did you mean [tokenizer]'],
    ['/_analyze', {}, 400, 'action_request_validation_exception', '[text] is missing'],
    ['/_analyze', '{\n"text": "a",\n}', 400, 'x_content_parse_exception', 'line 3'],
    ['/_analyze', `{"text":${'['.repeat(200)}${']'.repeat(200)}}`, 400, 'limit_exceeded_exception', '100 deep'],
    ['/_analyze', new Uint8Array([0x61, 0x0a, 0xe9]), 400, 'illegal_argument_exception', 'line 2'],
    ['/_analyze', { text: 'a '.repeat(10_001) }, 400, 'limit_exceeded_exception', 'max_token_count'],
    ['/_analyze?prety', { text: 'a' }, 400, 'illegal_argument_exception', 'did you mean [pretty]'],
    ['/nowhere/_analyze', { text: 'a' }, 404, 'index_not_found_exception', '[nowhere]'],
    ['/_nothing', {}, 400, 'illegal_argument_exception', 'no route'],
    ['/_cat/indices', {}, 405, 'illegal_argument_exception', 'takes GET'],
  ])('%s, case %#', async (path, body, status, type, reason) => {
    const cause = { type, reason: expect.stringContaining(reason) };
    expect((await send('POST', path, body)).json).toEqual({ error: { root_cause: [cause], ...cause }, status });
  });

  test('a body that unfolds past the limit', async () => {
    const bomb = await compress(' '.repeat(5 * 2 ** 20));
    expect((await send('POST', '/_analyze', bomb, { headers: { 'content-encoding': 'gzip' } })).status).toBe(413);
  });
});

test('a deployment serves the stateless routes and nothing else', async () => {
  const bindings = { LOCAL_MODE: undefined };
  expect(await terms('/_analyze', { text: 'Fen' }, { bindings })).toEqual(['fen']);
  expect((await send('PUT', '/marsh', {}, { bindings })).status).toBe(401);
  expect((await send('GET', '/_files', undefined, { bindings })).status).toBe(401);
});
