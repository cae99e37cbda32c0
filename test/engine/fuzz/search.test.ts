import { test } from 'vitest';
import { fuzzRuns } from '../../support/fuzz.ts';
import { expectNoCrash, mutatedJson } from '../../support/mutations.ts';
import { indexOf } from '../../support/search.ts';

const types = { title: 'text', tag: 'keyword', age: 'integer', planted: 'date', alive: 'boolean' };
const mappings = { properties: Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])) };
const DOCUMENTS = [
  { title: 'the old oak tree', tag: ['oak', 'old'], age: 300, planted: '1720-03-01', alive: true },
  { title: ['young ash', 'tree'], age: '4', site: { name: 'hill', height: 1.5 }, 'site.rows': [{ row: 1 }] },
];
const QUERIES = [
  { match: { title: { query: 'old oak', operator: 'or', fuzziness: 'AUTO', minimum_should_match: '50%', boost: 2 } } },
  { match_phrase: { title: { query: 'old tree', slop: 1, analyzer: 'standard' } } },
  { multi_match: { query: 'oak', fields: ['title^2', 't*'], type: 'cross_fields', tie_breaker: 0.3 } },
  {
    bool: {
      must: [{ term: { alive: true } }],
      should: { terms: { tag: ['oak'] } },
      must_not: { ids: { values: ['2'] } },
    },
  },
  { dis_max: { queries: [{ range: { age: { gte: 1, lt: 9 } } }, { range: { planted: { lte: '2001-01-01||+1d' } } }] } },
  {
    bool: { should: [{ prefix: { tag: 'o' } }, { wildcard: { title: { value: 'o*' } } }, { regexp: { tag: 'o.k' } }] },
  },
  { query_string: { query: 'title:oak~1 OR age:[1 TO 5]', default_field: 'title' } },
  { simple_query_string: { query: '"old oak" -ash', fields: ['title'], flags: 'ALL' } },
];
const SEARCHES = [
  ...QUERIES.map((query) => ({ query })),
  {
    query: { exists: { field: 'age' } },
    from: 0,
    size: 2,
    sort: [{ age: { order: 'desc' } }],
    _source: { includes: ['t*'] },
  },
  {
    query: { match: { title: 'tree' } },
    highlight: { pre_tags: ['<'], post_tags: ['>'], fields: { title: { fragment_size: 5 } } },
  },
];

test('a mutated search is answered or refused', async () => {
  const { search } = await indexOf({ mappings }, DOCUMENTS);
  await expectNoCrash(mutatedJson(SEARCHES), search, fuzzRuns(5, 2000));
});

test('a mutated document is indexed or refused', () =>
  expectNoCrash(mutatedJson(DOCUMENTS), (source) => indexOf({ mappings }, [source]), fuzzRuns(6, 500)));
