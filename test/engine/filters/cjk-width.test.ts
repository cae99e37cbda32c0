import { expectTerms } from '../../support/examples.ts';

const chain = (text) => ({ tokenizer: 'keyword', filter: ['cjk_width'], text });

expectTerms([
  ['narrows ASCII, but not the wide space', chain('Ｏａｋ　４２！'), ['Oak　42!']],
  ['widens katakana, but not their brackets', chain('｢ｹﾔｷ･ﾅﾗ｣'), ['｢ケヤキ・ナラ｣']],
  ['joins a sound mark to its letter, of either width', chain('ﾌﾞﾅ ﾎﾟﾌﾟﾗ ウﾞ ﾜﾞ'), ['ブナ ポプラ ヴ ヷ']],
  [
    'makes a combining mark of one that cannot join',
    chain(['ﾞ', 'ﾅﾞ', 'ｶﾟ', 'ｶﾞﾞ']),
    ['\u3099', 'ナ\u3099', 'カ\u309a', 'ガ\u3099'],
  ],
  ['serves in a normalizer', { filter: ['cjk_width'], text: 'Ｅｌｍ' }, ['Elm']],
]);
