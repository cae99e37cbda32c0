import { expectTerms } from '../../support/examples.ts';

const chain = (text) => ({ tokenizer: 'whitespace', filter: ['nori_number'], text });

expectTerms([
  ['joins Korean numerals', chain('사만 칠천 팔백 그루'), ['47800', '그루']],
  ['reads digits one by one', chain('이영이육'), ['2026']],
  ['mixes them with Arabic digits', chain('２ . 5 억'), ['250000000']],
  ['knows the largest units', chain('해경조'), ['100010001000000000000']],
  ['leaves Japanese numerals alone', chain('三千'), ['三千']],
]);
