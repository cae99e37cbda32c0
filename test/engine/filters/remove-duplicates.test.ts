import { expectTerms } from '../../support/examples.ts';

const chain = (text, ...before) => ({ tokenizer: 'whitespace', filter: [...before, 'remove_duplicates'], text });

expectTerms([
  ['keeps repeats at other positions', chain('oak oak', 'keyword_repeat'), ['oak', 'oak']],
  ['drops repeats anywhere in a stack', chain('anna na', { type: 'ngram', max_gram: 1 }), ['a', 'n', 'n', 'a']],
]);
