import { expectTerms, expectTokens } from '../../support/examples.ts';

const tokenizer = 'letter';

expectTerms([
  ['splits at digits and punctuation', { tokenizer, text: "Yew's 2nd-row" }, ['Yew', 's', 'nd', 'row']],
  ['splits at combining marks', { tokenizer, text: 'che\u0302ne chêne' }, ['che', 'ne', 'chêne']],
  ['cuts a run at 255 units', { tokenizer, text: 'я'.repeat(256) }, ['я'.repeat(255), 'я']],
]);

expectTokens([['reads beyond the BMP', { tokenizer, text: '𝒜b🌲森林' }, ['𝒜b 0-3 word @0', '森林 5-7 word @1']]]);
