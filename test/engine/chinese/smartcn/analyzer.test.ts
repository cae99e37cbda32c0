import { expectTokens } from '../../../support/examples.ts';

const analyze = (text) => ({ analyzer: 'smartcn', text });

expectTokens([
  [
    'stems English, keeps its stop words and drops punctuation',
    analyze('清理the Running logs，谢谢！'),
    ['清理 0-2 word @0', 'the 2-5 word @1', 'run 6-13 word @2', 'log 14-18 word @3', '谢谢 19-21 word @5'],
  ],
  ['counts dropped punctuation between values', analyze(['你好！', '再见']), ['你好 0-2 word @0', '再见 4-6 word @2']],
]);
