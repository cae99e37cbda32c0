import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (options, text) => ({ tokenizer: 'whitespace', filter: [{ type: 'ngram', ...options }], text });
const three = { min_gram: 3, max_gram: 3 };

expectTerms([
  ['gives grams by start, then by size', chain({}, 'oak'), ['o', 'oa', 'a', 'ak', 'k']],
  ['counts code points', chain({ min_gram: 2 }, 'a𝒜𝒷'), ['a𝒜', '𝒜𝒷']],
  [
    'can keep terms outside the sizes',
    chain({ ...three, preserve_original: true }, 'of oak pine'),
    ['of', 'oak', 'pin', 'ine', 'pine'],
  ],
  [
    'takes a wider range on an index that allows it',
    chain({ max_gram: 3 }, 'ab'),
    ['a', 'ab', 'b'],
    { settings: { max_ngram_diff: 2 } },
  ],
]);

expectTokens([
  [
    'stacks grams, and leaves gaps for short terms',
    chain(three, ['of pine of', 'elm']),
    ['pin 3-7 word @1', 'ine 3-7 word @1', 'elm 11-14 word @103'],
  ],
  [
    'loses the gap after its input',
    { ...chain({}, ['x the', 'y']), filter: ['stop', 'ngram'] },
    ['x 0-1 word @0', 'y 6-7 word @101'],
  ],
]);

expectRefusals([
  ['refuses a wide range', chain({ max_gram: 3 }, 'a'), 'index.max_ngram_diff'],
  ['refuses an empty range', chain({ min_gram: 3 }, 'a'), '[min_gram] is 3, which is above [max_gram]'],
  [
    'stops at the limit on added text',
    { ...chain({ min_gram: 9000, max_gram: 9000 }, 'a'.repeat(18_000)), tokenizer: 'keyword' },
    'added characters',
  ],
]);
