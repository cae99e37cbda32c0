import { expectTerms } from '../../support/examples.ts';

const chain = (text) => ({ tokenizer: 'whitespace', filter: ['decimal_digit'], text });

expectTerms([
  ['folds the digits of every script', chain('٤٢ ७x ９ 𝟘𝟡'), ['42', '7x', '9', '09']],
  ['leaves other numerals', chain('² Ⅳ 四'), ['²', 'Ⅳ', '四']],
]);
