import { describe, expect, test } from 'vitest';
import { ok, send, terms } from '../support/worker.ts';

const INDEX = {
  settings: { analysis: { analyzer: { mine: { tokenizer: 'letter', filter: ['lowercase', 'porter_stem'] } } } },
  mappings: { properties: { note: { type: 'text', analyzer: 'mine' } } },
};

let indexCount = 0;

async function storedIndex() {
  const path = `/diagnosed-${indexCount++}`;
  await ok('PUT', path, INDEX);
  return path;
}

describe.each([
  ['a stored index', async (route, body) => ok('POST', `${await storedIndex()}/_analyze${route}`, body)],
  ['inline settings', (route, body) => ok('POST', `/_analyze${route}`, { ...INDEX, ...body })],
])('with %s', (_, ask) => {
  test('_analyze', async () => {
    expect((await ask('', { field: 'note', text: 'Herons' })).tokens).toMatchObject([{ token: 'heron' }]);
  });

  test('batch', async () => {
    const { responses } = await ask('/batch', { requests: [{ field: 'note', text: 'Herons' }, { field: 'note' }] });
    expect(responses).toMatchObject([{ tokens: [{ token: 'heron' }] }, { status: 400 }]);
  });

  test('lint', async () => {
    expect((await ask('/lint', {})).problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test('match', async () => {
    const matches = async (query) => (await ask('/match', { field: 'note', text: 'Herons wading', query })).matches;
    expect([await matches('heron'), await matches('egret')]).toEqual([true, false]);
  });

  test('diff', async () => {
    const answer = await ask('/diff', { left: { field: 'note' }, right: 'simple', texts: ['reed', 'reeds'] });
    expect(answer).toMatchObject({ changed: [{ text: 'reeds' }], needs_reindex: true });
  });

  test('expand', async () => {
    expect(await ask('/expand', { field: 'note' })).toEqual({
      char_filter: [],
      ...INDEX.settings.analysis.analyzer.mine,
    });
  });
});

describe('with no index', () => {
  test('batch', async () => {
    const { responses } = await ok('POST', '/_analyze/batch', { requests: [{ text: 'Reed' }] });
    expect(responses).toMatchObject([{ tokens: [{ token: 'reed' }] }]);
  });

  test('lint reports faulty settings, where the others refuse them', async () => {
    const settings = { analysis: { analyzer: { mine: { tokenizer: 'leter' } } } };
    const { problems } = await ok('POST', '/_analyze/lint', { settings });
    expect(problems).toContainEqual(expect.objectContaining({ severity: 'error' }));
    expect((await send('POST', '/_analyze/expand', { settings, analyzer: 'mine' })).status).toBe(400);
  });

  test('match', async () => {
    const body = { analyzer: 'english', search_analyzer: 'standard', text: 'herons', query: 'herons' };
    expect((await ok('POST', '/_analyze/match', body)).matches).toBe(false);
  });

  test('diff', async () => {
    const body = { left: 'standard', right: 'english', texts: ['reed'] };
    expect(await ok('POST', '/_analyze/diff', body)).toMatchObject({ changed: [], needs_reindex: false });
  });

  test('an expansion can be sent to _analyze as it is', async () => {
    const chain = await ok('POST', '/_analyze/expand', { analyzer: 'english' });
    expect(await terms('/_analyze', { ...chain, text: "The heron's wings" })).toEqual(['heron', 'wing']);
  });

  test('catalog', async () => {
    expect((await ok('GET', '/_analyze/catalog')).filter.map(({ name }) => name)).toContain('stop');
  });
});

test('inline settings lie over a stored index for one request only', async () => {
  const path = `${await storedIndex()}/_analyze`;
  const settings = { analysis: { analyzer: { mine: { tokenizer: 'keyword' } } } };
  expect(await terms(path, { settings, field: 'note', text: 'Herons' })).toEqual(['Herons']);
  expect(await terms(path, { field: 'note', text: 'Herons' })).toEqual(['heron']);
});

test.each(['batch', 'lint', 'match', 'diff', 'expand'])(
  '%s refuses a missing index and an unknown key',
  async (name) => {
    expect((await send('POST', `/absent/_analyze/${name}`, {})).status).toBe(404);
    expect((await send('POST', `/_analyze/${name}`, { colour: 1 })).json.error.reason).toContain('[colour]');
  },
);
