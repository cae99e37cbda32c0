import { expect, test } from 'vitest';
import { parseIndexDefinition } from '../../../../engine/settings/index-definition.ts';
import { analysisOfField, checkAnalyzerNames, fieldsOf } from '../../../../engine/settings/mappings/fields.ts';
import { runRequest } from '../../../support/engine.ts';
import { refusalOf } from '../../../support/refusal.ts';

const properties = {
  'ship.name': {
    type: 'text',
    analyzer: 'stop',
    position_increment_gap: 7,
    fields: { raw: { type: 'keyword', normalizer: 'folded' } },
  },
  title: { type: 'alias', path: 'ship.name' },
  radio: { type: 'pattern_text' },
  tons: { type: 'long' },
  labels: { type: 'flattened' },
  port: { type: 'search_as_you_type' },
  log: { type: 'text', index_phrases: true, index_prefixes: { min_chars: 2, max_chars: 3 } },
};
const { mappings } = parseIndexDefinition({ mappings: { properties } });
const fields = fieldsOf(mappings);

test.each([
  ['ship.name', { kind: 'text', analyzer: 'stop', positionGap: 7 }],
  ['ship.name.raw', { kind: 'keyword', normalizer: 'folded' }],
  ['labels.colour', { kind: 'keyword' }],
  ['tons', { kind: 'none' }],
  ['_id', { kind: 'none' }],
  ['ship', { kind: 'text' }],
  ['constructor', { kind: 'text' }],
])('says how %s is analyzed', (path, analysis) => {
  expect(analysisOfField(fields, path)).toEqual(analysis);
});

test('splits a pattern_text field at the marks of log messages', async () => {
  const { analyzer } = fields.get('radio').analysis;
  const { tokens } = await runRequest({ analyzer, text: 'Berth=[4-A] says: "pier\\7.2?"' });
  expect(tokens.map(({ token }) => token)).toEqual(['berth', '4-a', 'says', 'pier', '7.2']);
});

test('leads from an alias to its target, and from a multi-field to its source', () => {
  expect(fields.get('title').path).toBe('ship.name');
  expect(fields.get('ship.name.raw').sourcePath).toBe('ship.name');
});

test.each([
  ['port._2gram', ['a bc', 'bc d']],
  ['port._3gram', ['a bc d']],
  [
    'port._index_prefix',
    ['a', 'a ', 'a b', 'a bc', 'a bc ', 'a bc d', 'b', 'bc', 'bc ', 'bc d', 'bc d ', 'd', 'd ', 'd  '],
  ],
  ['log._index_phrase', ['a bc', 'bc d']],
  ['log._index_prefix', ['bc']],
])('gives the subfield %s its filters', async (path, terms) => {
  const filter = fields.get(path).analysis.extraFilters;
  const { tokens } = await runRequest({ tokenizer: 'whitespace', filter, text: 'a bc d' });
  expect(tokens.map(({ token }) => token)).toEqual(terms);
});

test.each([
  ['stop', 'folded', /^accepted$/],
  ['stops', 'folded', /^mapper_parsing_exception: field \[ship.name\] .*analyzer \[stop\]; did you mean \[stops\]/],
  ['stop', 'other', /^mapper_parsing_exception: field \[ship.name.raw\] .*normalizer \[folded\]/],
])('checks names against the analyzer %s and the normalizer %s', (analyzer, normalizer, outcome) => {
  const known = { analyzers: new Set([analyzer]), normalizers: new Set([normalizer]) };
  expect(refusalOf(() => checkAnalyzerNames(mappings, known))).toMatch(outcome);
});
