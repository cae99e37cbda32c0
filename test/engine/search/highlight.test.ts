import { expect, test } from 'vitest';
import { indexOf } from '../../support/search.ts';

const mappings = {
  properties: { title: { type: 'text' }, body: { type: 'text', analyzer: 'english' }, tag: { type: 'keyword' } },
};
const source = {
  title: ['Red barn & red kite', 'A kite/owl'],
  body: 'Kites circle the barn. Nothing else moves in the long afternoon heat. One kite drops to the field.',
  tag: 'red kite',
};
const title = { title: {} };

test.each([
  [
    'each value apart',
    { match: { title: 'kite' } },
    { fields: title },
    { title: ['Red barn & red <em>kite</em>', 'A <em>kite</em>/owl'] },
  ],
  [
    'a phrase only where it matches',
    { match_phrase: { title: 'red kite' } },
    { fields: title },
    { title: ['Red barn & <em>red</em> <em>kite</em>'] },
  ],
  [
    'with escaped text and plain tags',
    { prefix: { title: 'ow' } },
    { fields: title, encoder: 'html', pre_tags: ['<b>'], post_tags: ['</b>'] },
    { title: ['A kite&#x2F;<b>owl</b>'] },
  ],
  [
    'sentences',
    { match: { body: 'kite' } },
    { fields: { body: { fragment_size: 30 } } },
    { body: ['<em>Kites</em> circle the barn.', 'One <em>kite</em> drops to the field.'] },
  ],
  ['a whole keyword', { term: { tag: 'red kite' } }, { fields: { '*': {} } }, { tag: ['<em>red kite</em>'] }],
  [
    'other fields on request',
    { match: { body: 'barn' } },
    { fields: title, require_field_match: false },
    { title: ['Red <em>barn</em> & red kite'] },
  ],
  [
    'the opening when nothing matches',
    { match_all: {} },
    { fields: { body: { no_match_size: 8 } } },
    { body: ['Kites circle'] },
  ],
  ['nothing in a field that was not searched', { match: { body: 'barn' } }, { fields: title }, undefined],
])('highlights %s', async (_, query, highlight, expected) => {
  const index = await indexOf({ mappings }, [source]);
  expect((await index.search({ query, highlight })).hits.hits[0].highlight).toEqual(expected);
});
