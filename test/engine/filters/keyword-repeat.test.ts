import { expectAttributes, expectTokens } from '../../support/examples.ts';

const chain = (text, ...before) => ({ tokenizer: 'whitespace', filter: [...before, 'keyword_repeat'], text });

expectTokens([['stacks the copy', chain('the oak', 'stop'), ['oak 4-7 word @1', 'oak 4-7 word @1']]]);

expectAttributes([
  [
    'marks only the first of the two, even of a keyword',
    { ...chain('oaks', { type: 'stemmer_override', rules: ['oaks => oak'] }), attributes: ['keyword'] },
    [
      { token: 'oak', keyword: true },
      { token: 'oak', keyword: false },
    ],
  ],
]);
