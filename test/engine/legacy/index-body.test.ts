import { expect, test, vi } from 'vitest';
import '../../support/catalog.ts';
import { modernizeIndexBody, modernizeMappings, modernizeSettingsUpdate } from '../../../engine/legacy/index.ts';
import { parseIndexDefinition } from '../../../engine/settings/index-definition.ts';
import { refusalOf } from '../../support/refusal.ts';

/** The old body warns and means the same as the current one, which passes untouched. */
function expectRewrite(old, current) {
  const warn = vi.fn();
  expect(modernizeIndexBody(current, warn)).toBe(current);
  expect(warn).not.toHaveBeenCalled();
  expect(parseIndexDefinition(modernizeIndexBody(old, warn))).toEqual(parseIndexDefinition(current));
  expect(warn).toHaveBeenCalled();
}

const [stop, simple, text] = [{ type: 'stop' }, { type: 'simple' }, { type: 'text' }];

test.each([
  [
    { analyzer: { a: { tokenizer: 'nGram', filter: 'standard, porterStem', position_offset_gap: 5 } } },
    { analyzer: { a: { tokenizer: 'ngram', filter: ['porter_stem'], position_increment_gap: 5 } } },
  ],
  [
    {
      filter: { nGram: { type: 'nGram' }, idle: { type: 'standard' } },
      analyzer: { a: { filter: ['nGram', 'idle'] } },
    },
    { filter: { nGram: { type: 'ngram' }, idle: { type: 'length' } }, analyzer: { a: { filter: ['nGram', 'idle'] } } },
  ],
  [{ analyzer: { a: { ...stop, alias: 'b, c', version: '4.0' } } }, { analyzer: { a: stop, b: stop, c: stop } }],
  [{ analyzer: { default_index: stop, default: simple } }, { analyzer: { default: stop, default_search: simple } }],
  [
    { analyzer: { a: { type: 'standard_html_strip', stopwords: ['x'] } } },
    {
      analyzer: {
        a: { type: 'custom', char_filter: ['html_strip'], tokenizer: 'standard', filter: ['lowercase', 'a_stop'] },
      },
      filter: { a_stop: { ...stop, stopwords: ['x'] } },
    },
  ],
])('rewrites the analysis %j', (old, current) => {
  expectRewrite({ settings: { analysis: old } }, { settings: { analysis: current } });
});

test.each([
  [
    { type: 'string', index: 'not_analyzed', analyzer: 'stop', store: 'yes' },
    { type: 'keyword', store: true },
  ],
  [
    { type: 'string', index: 'no', include_in_all: false },
    { type: 'keyword', index: false },
  ],
  [
    { type: 'string', indexAnalyzer: 'stop', analyzer: 'simple' },
    { ...text, analyzer: 'stop', search_analyzer: 'simple' },
  ],
  [
    { type: 'string', norms: { enabled: false }, fielddata: { format: 'disabled' }, position_offset_gap: 9 },
    { ...text, norms: false, position_increment_gap: 9 },
  ],
  [
    { type: 'ip', dimension: true, doc_values: 'yes' },
    { type: 'ip', time_series_dimension: true },
  ],
  [{ type: 'long', index: 'not_analyzed', precision_step: 4, omit_norms: true }, { type: 'long' }],
  [
    { type: 'date', format: 'dateOptionalTime||yyyyMMdd' },
    { type: 'date', format: 'date_optional_time||yyyyMMdd' },
  ],
  [
    {
      type: 'multi_field',
      path: 'full',
      fields: { f: { type: 'string' }, raw: { type: 'string', index: 'not_analyzed' } },
    },
    { ...text, fields: { raw: { type: 'keyword' } } },
  ],
])('rewrites the field %j', (old, current) => {
  expectRewrite({ mappings: { properties: { f: old } } }, { mappings: { properties: { f: current } } });
});

test.each([
  [
    { _doc: { _all: { enabled: false }, _source: { compress: true }, properties: { a: text } } },
    { properties: { a: text } },
  ],
  [
    { ship: { analyzer: 'stop', properties: { a: { type: 'string' } } } },
    { properties: { a: { ...text, analyzer: 'stop' } } },
  ],
  [
    {
      _default_: { dynamic: 'strict', properties: { a: { type: 'ip' } } },
      ship: { properties: { a: text } },
      port: { properties: { a: { type: 'long' }, b: text } },
    },
    { dynamic: 'strict', properties: { a: text, b: text } },
  ],
  [
    { dynamic_templates: [{ all: { match_mapping_type: 'string', mapping: { type: 'string' } } }] },
    { dynamic_templates: [{ all: { match_mapping_type: 'string', mapping: text } }] },
  ],
])('rewrites the mappings %j', (old, current) => {
  expectRewrite({ mappings: old }, { mappings: current });
  expect(modernizeMappings(old, () => {})).toMatchObject(current);
});

test('gathers settings from the top of the body', () => {
  const old = {
    analysis: { analyzer: { a: stop } },
    number_of_shards: 2,
    settings: { analysis: { analyzer: { b: stop } } },
  };
  expectRewrite(old, { settings: { number_of_shards: 2, analysis: { analyzer: { a: stop, b: stop } } } });
});

test("reads a template, and an old cluster's answer", () => {
  const current = { mappings: { properties: { a: text } } };
  expectRewrite({ index_patterns: ['log-*'], template: current }, current);
  expectRewrite({ composed_of: [], template: { ...current, lifecycle: { data_retention: '7d' } } }, current);
  expectRewrite({ logs: { mappings: { line: current.mappings }, warmers: {} } }, current);
});

test('defines standard_html_strip for a field that names it', () => {
  const mappings = { properties: { a: { ...text, analyzer: 'standard_html_strip' } } };
  const chain = { char_filter: ['html_strip'], tokenizer: 'standard', filter: ['lowercase'] };
  expectRewrite({ mappings }, { mappings, settings: { 'analysis.analyzer.standard_html_strip': chain } });
});

test.each([
  [{ setings: {} }, 'did you mean [settings]'],
  [{ mapping: { properties: {} } }, 'did you mean [mappings]'],
  [{ mappings: { propertis: { a: text } } }, 'did you mean [properties]'],
  [{ mappings: { properties: { a: { type: { toString: 1 } } } } }, 'must be a string'],
])('does not take the slip %j for an old form', (body, reason) => {
  expect(refusalOf(() => parseIndexDefinition(modernizeIndexBody(body, () => {})))).toContain(reason);
});

test('rewrites an update, keeping its nulls and the names that the index defines', () => {
  const body = { settings: { max_ngram_diff: null, 'analysis.analyzer.a.filter': ['nGram', 'edgeNGram'] } };
  expect(
    modernizeSettingsUpdate(
      body,
      () => {},
      (_, name) => name === 'nGram',
    ),
  ).toEqual({
    'index.max_ngram_diff': null,
    'index.analysis.analyzer.a.filter': ['nGram', 'edge_ngram'],
  });
});
