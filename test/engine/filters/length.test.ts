import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (options) => ({ tokenizer: 'keyword', filter: [{ type: 'length', ...options }] });

expectTerms([
  ['keeps everything by default', { ...chain({}), text: ['', 'oak'] }, ['', 'oak']],
  ['counts UTF-16 units', { ...chain({ min: 2, max: 2 }), text: ['𝒜', 'a', 'ab'] }, ['𝒜', 'ab']],
]);

expectTokens([
  ['leaves a gap for a dropped token', { ...chain({ min: 4 }), text: ['oak', 'birch'] }, ['birch 4-9 word @101']],
]);

expectRefusals([['refuses an empty range', chain({ min: 3, max: 2 }), '[min] is 3, which is above [max]']]);
