import { expectTerms } from '../../support/examples.ts';

expectTerms([
  [
    'rewrites Hanja and leaves the rest',
    { tokenizer: 'nori_tokenizer', filter: ['nori_readingform'], text: '學校에 Bus' },
    ['학교', '에', 'Bus'],
  ],
  ['needs the Korean tokenizer', { tokenizer: 'whitespace', filter: ['nori_readingform'], text: '學校' }, ['學校']],
]);
