import { expectRefusals, expectTerms } from '../../support/examples.ts';

const chain = (text, ...filter) => ({ tokenizer: 'whitespace', filter, text });
const three = { type: 'truncate', length: 3 };

expectTerms([
  ['cuts at ten under its bare name', chain('rhododendrons oak', 'truncate'), ['rhododendr', 'oak']],
  ['counts UTF-16 units', chain('𝒜bc', three), ['𝒜b']],
  ['leaves keywords whole', chain('birch', 'keyword_repeat', three), ['birch', 'bir']],
]);

expectRefusals([['needs a length', chain('a', { type: 'truncate' }), '[length] is required']]);
