import { expect, test } from 'vitest';
import { ok, send, terms } from '../support/worker.ts';

const rules = (...synonyms) => ({ synonyms_set: synonyms.map((rule, i) => ({ id: `r${i}`, synonyms: rule })) });

function indexUsing(source, before = []) {
  const filter = { same: { type: 'synonym_graph', updateable: true, ...source } };
  return {
    settings: { analysis: { filter, analyzer: { query: { tokenizer: 'standard', filter: [...before, 'same'] } } } },
  };
}
const query = (index, text) => terms(`/${index}/_analyze`, { analyzer: 'query', text });

test('stores sets and returns them in pages', async () => {
  expect((await send('PUT', '/_synonyms/boats', rules('skiff, dinghy', 'ship => vessel', 'raft, float'))).status).toBe(
    201,
  );
  expect(await ok('PUT', '/_synonyms/birds', { synonyms_set: { synonyms: 'gull, mew' } })).toMatchObject({
    result: 'created',
  });
  expect(await ok('GET', '/_synonyms/boats?from=1&size=1')).toEqual({
    count: 3,
    synonyms_set: [{ id: 'r1', synonyms: 'ship => vessel' }],
  });
  expect(await ok('GET', '/_synonyms?from=1')).toEqual({ count: 2, results: [{ synonyms_set: 'boats', count: 3 }] });
  await ok('DELETE', '/_synonyms/birds');
  expect((await send('GET', '/_synonyms/birds')).json.error.type).toBe('resource_not_found_exception');
});

test('an index follows each change of its set', async () => {
  await ok('PUT', '/_synonyms/seats', rules('sofa => couch'));
  await ok('PUT', '/shop', indexUsing({ synonyms_set: 'seats' }));
  expect(await query('shop', 'sofa stool')).toEqual(['couch', 'stool']);

  expect(await ok('PUT', '/_synonyms/seats/extra', { synonyms: 'stool => perch' })).toEqual({
    result: 'created',
    reload_analyzers_details: await ok('POST', '/shop/_reload_search_analyzers'),
  });
  expect(await query('shop', 'sofa stool')).toEqual(['couch', 'perch']);
  expect(await ok('GET', '/_synonyms/seats/extra')).toEqual({ id: 'extra', synonyms: 'stool => perch' });

  expect((await ok('DELETE', '/_synonyms/seats/r0')).result).toBe('deleted');
  expect(await query('shop', 'sofa stool')).toEqual(['sofa', 'perch']);
  expect((await send('DELETE', '/_synonyms/seats/r0')).status).toBe(404);
  expect((await send('DELETE', '/_synonyms/seats')).json.error.reason).toContain('in use by [shop]');
});

test('rules that are added at the same time are all kept', async () => {
  await ok('PUT', '/_synonyms/crowd', { synonyms_set: [] });
  await Promise.all(
    Array.from({ length: 12 }, (_, i) => ok('PUT', `/_synonyms/crowd/${i}`, { synonyms: `a${i}, b${i}` })),
  );
  expect((await ok('GET', '/_synonyms/crowd')).count).toBe(12);
});

test('a change that would break one index is refused for all, naming it, its line and its stage', async () => {
  await ok('PUT', '/_files/shared.txt', 'lamp => light');
  await ok('PUT', '/easy', indexUsing({ synonyms_path: 'shared.txt' }));
  await ok('PUT', '/strict', indexUsing({ synonyms_path: 'shared.txt', lenient: false }, ['stop']));
  const { status, json } = await send('PUT', '/_files/shared.txt', 'lamp => torch\nthe => a');
  expect(status).toBe(400);
  expect(json.error.reason).toMatch(/index \[strict\].*line 2.*the => a.*stop/);
  expect([await query('easy', 'lamp'), await query('strict', 'lamp')]).toEqual([['light'], ['light']]);
});

test('_reload_search_analyzers names the updateable analyzers', async () => {
  await ok('PUT', '/reloaded', indexUsing({ synonyms: ['a, b'] }));
  expect(await ok('POST', '/reloaded/_reload_search_analyzers')).toEqual({
    _shards: { total: 1, successful: 1, failed: 0 },
    reload_details: [{ index: 'reloaded', reloaded_analyzers: ['query'], reloaded_node_ids: [expect.any(String)] }],
  });
});

test('an updateable analyzer may serve queries, but not index a field', async () => {
  const withField = (field) => ({
    ...indexUsing({ synonyms: ['a, b'] }),
    mappings: { properties: { f: { type: 'text', ...field } } },
  });
  await ok('PUT', '/queries', withField({ analyzer: 'standard', search_analyzer: 'query' }));
  expect((await send('PUT', '/documents', withField({ analyzer: 'query' }))).json.error.reason).toMatch(
    /updateable.*search_analyzer/,
  );
});

test.each([
  [{ synonyms_set: [{ synonyms: 'a => b => c' }] }, 'more than one'],
  [{ synonyms_set: [{ synonyms: 'a, , b' }] }, 'empty term'],
  [{ synonyms_set: [{ synonym: 'a, b' }] }, 'did you mean [synonyms]'],
  [{}, '[synonyms_set] is missing'],
])('refuses a malformed set, case %#', async (body, reason) => {
  expect((await send('PUT', '/_synonyms/bad', body)).json).toMatchObject({
    status: 400,
    error: { reason: expect.stringContaining(reason) },
  });
});
