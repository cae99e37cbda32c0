import { expectTokens } from '../../support/examples.ts';

expectTokens([
  [
    'keeps offsets in the original text',
    { char_filter: ['cjk_width'], tokenizer: 'whitespace', text: 'ﾎﾟﾌﾟﾗ Ｏａｋ ｽｷﾞ' },
    ['ポプラ 0-5 word @0', 'Oak 6-9 word @1', 'スギ 10-13 word @2'],
    { oursOnly: true },
  ],
]);
