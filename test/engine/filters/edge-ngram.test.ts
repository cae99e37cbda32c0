import { expectRefusals, expectTerms } from '../../support/examples.ts';

const chain = (options, text) => ({ tokenizer: 'whitespace', filter: [{ type: 'edge_ngram', ...options }], text });

expectTerms([
  ['gives two sizes by default', chain({}, 'oak'), ['o', 'oa']],
  ['gives one size under its bare name', { ...chain({}, 'oak'), filter: ['edge_ngram'] }, ['o']],
  ['takes any range', chain({ min_gram: 2, max_gram: 20 }, 'a 𝒜bc'), ['𝒜b', '𝒜bc']],
  ['can cut from the back', chain({ side: 'back' }, 'ab𝒜'), ['𝒜', 'b𝒜']],
  [
    'can keep terms outside the sizes',
    chain({ min_gram: 2, preserve_original: true }, 'a of oak'),
    ['a', 'of', 'oa', 'oak'],
  ],
]);

expectRefusals([['refuses an unknown side', chain({ side: 'left' }, 'a'), 'use one of front, back']]);
