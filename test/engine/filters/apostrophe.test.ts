import { expectTerms } from '../../support/examples.ts';

const chain = (text) => ({ tokenizer: 'whitespace', filter: ['apostrophe'], text });

expectTerms([
  ['cuts at the first apostrophe of either kind', chain("İzmir'de Van’a'x ev"), ['İzmir', 'Van', 'ev']],
  ['keeps a token that becomes empty', chain("'de"), ['']],
]);
