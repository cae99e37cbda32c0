import { describe, expect, test } from 'vitest';
import { parseIndexDefinition, updateMappings } from '../../../../engine/settings/index-definition.ts';
import { refusalOf } from '../../../support/refusal.ts';

const field = (f) => ({ properties: { f } });
const text = (parameters = {}) => ({ type: 'text', ...parameters });
const create = (mappings, settings = {}) => parseIndexDefinition({ mappings, settings });
const merge = (first, second) => updateMappings(create(first), second).mappings;

describe('the normal form', () => {
  test.each([
    [
      text({ index: 'true', norms: 'false', copy_to: 'all', doc_values: false }),
      text({ norms: false, copy_to: ['all'] }),
    ],
    [text({ analyzer: 'stop', search_analyzer: 'stop' }), text({ analyzer: 'stop' })],
    [text({ search_analyzer: 'stop' }), text({ analyzer: 'default', search_analyzer: 'stop' })],
    [
      text({ analyzer: 'a', search_quote_analyzer: 'b' }),
      text({ analyzer: 'a', search_analyzer: 'a', search_quote_analyzer: 'b' }),
    ],
    [text({ index_prefixes: {} }), text({ index_prefixes: { min_chars: 2, max_chars: 5 } })],
    [
      { type: 'keyword', ignore_above: '20', null_value: 5 },
      { type: 'keyword', ignore_above: 20, null_value: '5' },
    ],
    [
      { type: 'long', coerce: true, store: false },
      { type: 'long', coerce: true },
    ],
    [{ type: 'long', time_series_metric: null }, { type: 'long' }],
    [{ properties: {} }, { type: 'object' }],
    [
      { type: 'object', dynamic: false, properties: { 'a.b': text() } },
      { dynamic: 'false', properties: { a: { properties: { b: text() } } } },
    ],
    [
      { subobjects: false, properties: { 'a.b': text(), c: { properties: { d: text() } } } },
      { subobjects: false, properties: { 'a.b': text(), 'c.d': text() } },
    ],
  ])('of %j', (given, expected) => {
    expect(create(field(given)).mappings).toEqual(field(expected));
    expect(create(field(expected)).mappings).toEqual(field(expected));
  });

  test.each([
    { type: 'dense_vector', dims: 3, similarity: 'cosine', index_options: { type: 'hnsw' } },
    { type: 'keyword', doc_values: { multi_value: false } },
    { type: 'join', relations: { ship: 'crew' } },
    { type: 'geo_shape', orientation: 'left' },
    { type: 'token_count', analyzer: 'standard' },
  ])('keeps a $type field as it is', (mapping) => {
    expect(create(field(mapping)).mappings).toEqual(field(mapping));
  });

  test('keeps a search analyzer that overrides default_search', () => {
    const mappings = field(text({ analyzer: 'stop', search_analyzer: 'stop' }));
    expect(create(mappings, { 'analysis.analyzer.default_search.type': 'simple' }).mappings).toEqual(mappings);
  });

  test('takes a null for no _meta', () => {
    expect(create({ _meta: null }).mappings).toEqual({});
  });

  test('sorts fields, whatever their names', () => {
    const properties = { constructor: text(), ['__proto__']: text(), 'a.__proto__': text() };
    expect(JSON.stringify(create({ properties }).mappings.properties)).toBe(
      '{"__proto__":{"type":"text"},"a":{"properties":{"__proto__":{"type":"text"}}},"constructor":{"type":"text"}}',
    );
  });
});

test.each([
  [field({ type: 'keywrod' }), 'did you mean [keyword]'],
  [field({ type: 'constructor' }), 'unknown type'],
  [field(text({ analyser: 'stop' })), 'did you mean [analyzer]'],
  [field({ type: 'keyword', analyzer: 'stop' }), 'unknown parameter [analyzer]'],
  [field(text({ index: 'maybe' })), '[index] of field [f] must be true or false'],
  [field(text({ index: false, position_increment_gap: 3 })), 'needs positions'],
  [field(text({ similarity: 'mine' })), 'no similarity named [mine]'],
  [field(text({ fields: { a: { type: 'object' } } })), 'multi-field [f.a]'],
  [field({}), 'needs a [type]'],
  [field({ type: 'alias', path: 'gone' }), 'is not a field'],
  [field({ type: 'alias', path: 'f' }), 'is an alias'],
  [{ properties: { a: text(), 'a.b': text() } }, 'from [text] to [object]'],
  [{ properties: { 'a..b': text() } }, 'may not be empty'],
  [{ properties: { _id: text() } }, 'metadata field'],
  [{ dynamic_templates: [{ a: {} }] }, 'needs a [mapping]'],
])('refuses %j', (mappings, reason) => {
  const refusal = refusalOf(() => create(mappings));
  expect(refusal).toMatch(/^mapper_parsing_exception/);
  expect(refusal).toContain(reason);
});

test('holds mappings to the limits that are set, and to its own', () => {
  const mappings = { properties: { 'a.b': text() } };
  expect(refusalOf(() => create(mappings, { 'mapping.total_fields.limit': 1 }))).toContain('raise it to 2');
  expect(refusalOf(() => create(mappings, { 'mapping.depth.limit': 1 }))).toContain('raise it to 2');
  expect(refusalOf(() => create({ properties: { ['a.'.repeat(200)]: text() } }))).toMatch(/^limit_exceeded/);
});

describe('an update', () => {
  test('restates a field but keeps its multi-fields', () => {
    const before = field(text({ search_analyzer: 'stop', fields: { a: text() } }));
    const after = field(text({ norms: false, fields: { b: text() } }));
    expect(merge(before, after)).toEqual(field(text({ norms: false, fields: { a: text(), b: text() } })));
  });

  test('keeps what it leaves out, replaces _meta, and removes runtime fields by null', () => {
    const before = {
      dynamic: 'strict',
      subobjects: false,
      _meta: { a: 1 },
      runtime: { x: { type: 'long' }, y: { type: 'ip' } },
    };
    const update = { _meta: { b: 2 }, runtime: { x: null }, properties: { 'a.b': text() } };
    expect(merge(before, update)).toEqual({ ...before, ...update, runtime: { y: { type: 'ip' } } });
  });

  test.each([
    [text(), { type: 'keyword' }, /^illegal_argument_exception: \[type\]/],
    [text({ analyzer: 'stop' }), text(), /^illegal_argument_exception: \[analyzer\].* from \[stop\] to \[default\]/],
    [text({ norms: false }), text(), /^illegal_argument_exception: \[norms\]/],
    [{ type: 'keyword' }, { type: 'keyword', normalizer: 'lowercase' }, /^illegal_argument_exception: \[normalizer\]/],
    [{ type: 'nested' }, { properties: {} }, /^illegal_argument_exception: \[type\]/],
    [{ type: 'object' }, { enabled: false }, /^mapper_exception: \[enabled\]/],
  ])('may not turn %j into %j', (before, after, reason) => {
    expect(refusalOf(() => merge(field(before), field(after)))).toMatch(reason);
  });
});
