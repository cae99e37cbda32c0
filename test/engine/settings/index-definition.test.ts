import { describe, expect, test } from 'vitest';
import {
  checkIndexName,
  maxTokenCount,
  parseIndexDefinition,
  showSettings,
  updateSettings,
} from '../../../engine/settings/index-definition.ts';
import { refusalOf } from '../../support/refusal.ts';

const DEFAULTS = {
  'index.number_of_shards': '1',
  'index.number_of_replicas': '1',
  'index.replication.type': 'DOCUMENT',
};
const flat = ({ settings }) => showSettings(settings, true);
const create = (settings) => parseIndexDefinition({ settings });

describe('creating an index', () => {
  test.each([
    ['nested', { analysis: { analyzer: { a: { filter: ['x', 2] } } } }],
    ['under index', { index: { 'analysis.analyzer': { a: { filter: ['x', '2'] } } } }],
    ['numbered', { 'index.analysis.analyzer.a.filter.1': 2, 'analysis.analyzer.a.filter': { 0: 'x' } }],
  ])('reads settings that are %s', (_, settings) => {
    expect(flat(create(settings))).toEqual({ ...DEFAULTS, 'index.analysis.analyzer.a.filter': ['x', '2'] });
  });

  test("takes another cluster's answer, without what that cluster noted", () => {
    const index = { uuid: 'u', creation_date: '1', provided_name: 'old', version: { created: '8' }, codec: 'zstd' };
    const answer = { aliases: { ships: { routing: 'r' } }, mappings: {}, settings: { index } };
    for (const body of [answer, { old: answer }]) {
      const definition = parseIndexDefinition(body);
      expect(flat(definition)).toEqual({ ...DEFAULTS, 'index.codec': 'zstd' });
      expect(definition.aliases).toEqual({ ships: { index_routing: 'r', search_routing: 'r' } });
    }
  });

  test.each([
    [{ setings: {} }, /^parse_exception: .*did you mean \[settings\]/],
    [{ mappings: [] }, /^parse_exception: \[mappings\] must be an object/],
    [{ settings: { number_of_shards: 'many' } }, /^illegal_argument_exception: \[index.number_of_shards\]/],
    [{ settings: { 'analyze.max_token_count': 0 } }, /^illegal_argument_exception: .*at least 1/],
    [{ settings: { a: [{}] } }, /^settings_exception/],
    [{ settings: { a: 'x', 'a.0': 'y' } }, /not both/],
    [{ settings: { ['a.'.repeat(50_000)]: 1 } }, /^limit_exceeded_exception/],
    [{ aliases: { _ships: {} } }, /^invalid_alias_name_exception/],
  ])('refuses body %#', (body, reason) => {
    expect(refusalOf(() => parseIndexDefinition(body))).toMatch(reason);
  });

  test('holds the token count to its ceiling', () => {
    const counts = [null, 25, 5_000_000].map((count) =>
      maxTokenCount(create({ 'analyze.max_token_count': count }).settings),
    );
    expect(counts).toEqual([10_000, 25, 200_000]);
  });
});

describe('updating settings', () => {
  const index = create({ number_of_replicas: 2, max_ngram_diff: 4, 'analysis.analyzer.a.type': 'stop' });
  const update = (body, options = {}) =>
    flat(updateSettings(index, body, { closed: false, preserveExisting: false, ...options }));

  test('sets and resets, with or without a wrapper', () => {
    const changes = { number_of_replicas: null, max_ngram_diff: 7 };
    const expected = { ...flat(index), 'index.number_of_replicas': '1', 'index.max_ngram_diff': '7' };
    expect([update(changes), update({ settings: changes })]).toEqual([expected, expected]);
  });

  test('resets by pattern only what may change', () => {
    expect(update({ '*': null })).toEqual({ ...DEFAULTS, 'index.analysis.analyzer.a.type': 'stop' });
    expect(update({ 'index.*.a.*': null, 'index.*_diff': null }, { closed: true })).toEqual({
      ...DEFAULTS,
      'index.number_of_replicas': '2',
    });
  });

  test('preserves existing settings when asked', () => {
    const changes = { max_ngram_diff: 9, number_of_replicas: null, max_shingle_diff: 9 };
    expect(update(changes, { preserveExisting: true })).toEqual({ ...flat(index), 'index.max_shingle_diff': '9' });
  });

  test.each([
    [{ 'analysis.analyzer.b.type': 'stop' }, false, /^illegal_argument_exception: .*_close/],
    [{ number_of_shards: 2 }, false, /^illegal_argument_exception: .*final/],
    [{ number_of_shards: 2 }, true, /^settings_exception: .*final/],
    [{ uuid: 'u' }, true, /^settings_exception/],
    [{ 'max_*': 3 }, false, /^settings_exception: .*only null/],
    [{}, false, /^action_request_validation_exception/],
  ])('refuses %j when closed is %s', (body, closed, reason) => {
    expect(refusalOf(() => update(body, { closed }))).toMatch(reason);
  });
});

test('shows settings nested, and dotted where a value holds the name', () => {
  const settings = new Map([
    ['index.a.b', '2'],
    ['index.a', '1'],
    ['index.__proto__.c', ['3']],
  ]);
  expect(JSON.stringify(showSettings(settings, false))).toBe('{"index":{"__proto__":{"c":["3"]},"a":"1","a.b":"2"}}');
});

test.each(['', '..', 'Ships', 'É', 'a b', 'a*', 'a:b', '_a', '+a', 'é'.repeat(128)])(
  'refuses the index name %j',
  (name) => {
    expect(refusalOf(() => checkIndexName(name))).toMatch(/^invalid_index_name_exception/);
  },
);

test.each(['ships-2031.01', '.hidden', '船', 'a'.repeat(255)])('takes the index name %j', (name) => {
  expect(refusalOf(() => checkIndexName(name))).toBe('accepted');
});
