import { expectTerms } from '../../support/examples.ts';

const chain = (text) => ({ tokenizer: 'whitespace', filter: ['reverse'], text });

expectTerms([
  ['keeps surrogate pairs in order', chain('oak a𝒜𝒷c'), ['kao', 'c𝒷𝒜a']],
  ['parts a mark from its letter', chain('e\u0301s'), ['s\u0301e']],
  ['turns a long term', { ...chain('𝒜b'.repeat(3000)), tokenizer: 'keyword' }, ['b𝒜'.repeat(3000)]],
]);
