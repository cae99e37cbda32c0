import { expect, test } from 'vitest';
import {
  invertDocument,
  newMappings,
  parseSource,
  shownSource,
  termVectors,
  valuesOf,
} from '../../../engine/search/documents/index.ts';
import { fieldBound, fieldTerm, keywordTerm, showTerm } from '../../../engine/search/field-values.ts';
import { indexOf } from '../../support/search.ts';

const schemaOf = async (properties, rest = {}, settings = {}) =>
  (await indexOf({ settings, mappings: { properties, ...rest } })).schema;
const fieldOf = async (mapping) => (await schemaOf({ f: mapping })).fields.get('f');

test.each([
  ['long', ['-9223372036854775808', -2, -1.5, 0, 10, '9007199254740992', '9007199254740993']],
  ['double', [-1e300, -0.5, 0, 1e-300, 2, 10]],
  ['date', ['1969-12-31', '2021-03-04T05:00+02:00', '2021-03-04T04:00', '2021-03-04||+1M']],
  ['ip', ['::1', '9.0.0.1', '10.0.0.1', 'fe80::1']],
])('the terms of %s values are in their order', async (type, values) => {
  const field = await fieldOf({ type });
  const terms = values.map((value) => fieldTerm(field, value));
  expect([...new Set(terms)].sort()).toEqual(terms);
});

test('an upper bound takes in the whole day', async () => {
  const field = await fieldOf({ type: 'date' });
  expect(showTerm(field, fieldBound(field, '2021-03-04', 'to', true).term).text).toBe('2021-03-04T23:59:59.999Z');
});

test('new fields are mapped by how their values were written', async () => {
  const source = parseSource('{"price": 1.0, "stock": 1, "sold.on": "2021-03-04", "note": null}');
  expect(newMappings(source, await schemaOf({})).properties).toEqual({
    price: { type: 'float' },
    stock: { type: 'long' },
    sold: { type: 'object', properties: { on: { type: 'date' } } },
  });
});

test.each([
  [{ properties: { f: { type: 'byte' } } }, 300, 'mapper_parsing_exception'],
  [{ properties: { f: { type: 'date' } } }, '2021-02-30', 'mapper_parsing_exception'],
  [{ properties: { f: { type: 'keyword' } } }, 'é'.repeat(16_384), 'illegal_argument_exception'],
  [{ dynamic: 'strict' }, 1, 'strict_dynamic_mapping_exception'],
  [{}, [1, 2.5], 'illegal_argument_exception'],
])('%j refuses a bad value', async (mappings, f, type) => {
  await expect(indexOf({ mappings }, [{ f }])).rejects.toMatchObject({ type });
});

test('copied values follow each other with a gap', async () => {
  const schema = await schemaOf({
    title: { type: 'text', copy_to: 'all', fields: { words: { type: 'token_count', analyzer: 'standard' } } },
    all: { type: 'text' },
  });
  const source = { title: 'Red kite', all: 'kite' };
  const document = await invertDocument(source, schema);
  expect(document.get('all').terms.get('kite')).toEqual({ frequency: 2, positions: [1, 102] });
  expect(showTerm(schema.fields.get('title.words'), document.get('title.words').values[0]).key).toBe(2);
  expect(valuesOf(source, schema.fields.get('all'), schema)).toEqual(['kite']);
  expect((await termVectors(source, { fields: ['title'] }, schema)).title.terms.kite.tokens).toEqual([
    { position: 1, start_offset: 4, end_offset: 8 },
  ]);
});

test.each([
  ['de', true],
  ['sv', false],
])('a collation field sorts in the order of %s', async (language, comesFirst) => {
  const schema = await schemaOf({ f: { type: 'icu_collation_keyword', language, index: false } });
  const [key] = (await invertDocument({ f: 'ära' }, schema)).get('f').values;
  expect(key < (await keywordTerm(schema.fields.get('f'), 'zon', schema))).toBe(comesFirst);
});

test('synthetic source shows what the lowercase normalizer kept', async () => {
  const properties = { f: { type: 'keyword', normalizer: 'lowercase' } };
  const schema = await schemaOf(properties, {}, { 'index.mapping.source.mode': 'synthetic' });
  expect(await shownSource({ f: ['Oak', 'ELM', 'oak'] }, schema)).toEqual({ f: ['elm', 'oak'] });
});
