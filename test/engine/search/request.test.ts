import { expect, test } from 'vitest';
import { search } from '../../../engine/search/request/index.ts';
import { indexOf } from '../../support/search.ts';

const mappings = { properties: { name: { type: 'text' }, tag: { type: 'keyword' }, age: { type: 'integer' } } };
const trees = () =>
  indexOf({ mappings }, [
    { name: 'old oak', tag: ['b', 'z'], age: 90, site: { row: 1, soil: 'clay' } },
    { name: 'young oak', tag: 'c', age: 4 },
    { name: 'ash', tag: 'c' },
  ]);
const ids = ({ hits }) => hits.hits.map((hit) => hit._id).join('');

test.each([
  [{ sort: 'age' }, {}, '213'],
  [{ sort: { age: { order: 'desc', missing: '_first' } } }, {}, '312'],
  [{ sort: { age: { missing: 10 } } }, {}, '231'],
  [{ sort: { tag: { mode: 'max' } } }, {}, '231'],
  [{ sort: [{ height: { unmapped_type: 'long' } }, { _doc: 'desc' }] }, {}, '321'],
  [{}, { sort: 'age:desc', from: '1', size: '1' }, '2'],
  [{}, { q: 'young oak', df: 'name', default_operator: 'AND' }, '2'],
])('orders and pages %j with %j', async (body, parameters, expected) => {
  expect(ids(await (await trees()).search(body, parameters))).toBe(expected);
});

test.each([
  [false, undefined],
  ['*soil', { site: { soil: 'clay' } }],
  [
    { includes: ['site', 'age'], excludes: 'site.*' },
    { age: 90, site: {} },
  ],
])('filters the source by %j', async (_source, expected) => {
  expect((await (await trees()).search({ _source })).hits.hits[0]._source).toEqual(expected);
});

test('counts as far as it is asked to', async () => {
  const index = await trees();
  expect((await index.search({ track_total_hits: 2 })).hits.total).toEqual({ value: 2, relation: 'gte' });
  expect((await index.search({}, { rest_total_hits_as_int: 'true' })).hits.total).toBe(3);
  expect((await index.count({}, { q: 'name:oak' })).count).toBe(2);
});

test('merges the hits and buckets of several indices', async () => {
  const other = await indexOf({ mappings }, { x: { tag: 'z', age: 30 } }, 'other');
  const body = { sort: 'age', aggs: { tags: { terms: { field: 'tag', size: 2 } } } };
  const response = await search(body, new Map(), [(await trees()).target(), other.target()]);
  expect(ids(response)).toBe('2x13');
  expect(response.aggregations.tags).toEqual({
    doc_count_error_upper_bound: 0,
    sum_other_doc_count: 1,
    buckets: [
      { key: 'c', doc_count: 2 },
      { key: 'z', doc_count: 2 },
    ],
  });
});

test.each([
  [{ sizes: 1 }, '[sizes]; did you mean [size]?'],
  [{ aggs: { mean: { avg: { field: 'age' } } } }, '[avg]'],
  [{ sort: 'name' }, 'fielddata=true'],
  [{ sort: 'height' }, 'No mapping found for [height]'],
  [{ from: 9995 }, 'index.max_result_window'],
  [{ highlight: { type: 'fvh', fields: { name: {} } } }, '[fvh]'],
])('refuses %j by name', async (body, reason) => {
  await expect((await trees()).search(body)).rejects.toThrow(reason);
});
