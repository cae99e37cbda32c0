import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const request = (text, options = {}, before = [], after = []) => ({
  tokenizer: 'whitespace',
  filter: [...before, { type: 'shingle', ...options }, ...after],
  text,
});

expectTokens([
  [
    'stacks pairs on words',
    request('low tide now'),
    [
      'low 0-3 word @0',
      'low tide 0-8 shingle @0+2',
      'tide 4-8 word @1',
      'tide now 4-12 shingle @1+2',
      'now 9-12 word @2',
    ],
  ],
  [
    'counts lengths from the shortest shingle without unigrams',
    request('low tide now', { max_shingle_size: 3, output_unigrams: false }),
    ['low tide 0-8 shingle @0', 'low tide now 0-12 shingle @0+2', 'tide now 4-12 shingle @1'],
  ],
  [
    'fills gaps and the trailing gap',
    request('the edge of the', {}, ['stop']),
    ['_ edge 4-8 shingle @0+2', 'edge 4-8 word @1', 'edge _ 4-15 shingle @1+2'],
  ],
  [
    'lays stacked tokens in a row',
    request('né', {}, [{ type: 'asciifolding', preserve_original: true }]),
    ['ne 0-2 word @0', 'ne né 0-2 shingle @0+2', 'né 0-2 word @1'],
  ],
  [
    'reads ahead of a later limit',
    request(['ebb and flow again', 'tide'], { max_shingle_size: 3 }, [], ['limit']),
    ['ebb 0-3 word @0', 'tide 13-17 word @101'],
  ],
  [
    'keeps the trailing gap between values',
    request(['ebb of the', 'tide'], { output_unigrams: false, output_unigrams_if_no_shingles: true }, ['stop']),
    ['ebb _ 0-10 shingle @0', 'tide 11-15 word @103'],
  ],
]);

expectTerms([
  [
    'takes a separator and a filler',
    request('ebb and flow', { token_separator: '+', filler_token: '*' }, ['stop']),
    ['ebb', 'ebb+*', '*+flow', 'flow'],
  ],
  ['gives nothing for too few words', request('tide', { output_unigrams: false }), []],
  [
    'loses the words after a late gap',
    request('ebb tide and flow', { min_shingle_size: 3, max_shingle_size: 3 }, ['stop']),
    ['ebb', 'ebb tide _', 'tide', 'tide _ flow'],
  ],
]);

expectTerms([
  [
    'takes a wider range where the index allows it',
    request('a b', { max_shingle_size: 9 }),
    ['a', 'a b', 'b'],
    { settings: { max_shingle_diff: 8 } },
  ],
]);

expectRefusals([
  ['counts unigrams towards the range', request('a', { max_shingle_size: 5 }), '[index.max_shingle_diff]'],
  ['refuses an empty range', request('a', { min_shingle_size: 3 }), 'above [max_shingle_size]'],
  ['refuses a size of one', request('a', { min_shingle_size: 1 }), '[min_shingle_size] must be at least 2'],
  [
    'refuses too much text',
    request('a '.repeat(20_000), { min_shingle_size: 9000, max_shingle_size: 9000 }),
    'added characters',
  ],
]);
