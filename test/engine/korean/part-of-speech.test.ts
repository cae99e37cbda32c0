import { expectAttributes, expectRefusals, expectTokens } from '../../support/examples.ts';

const chain = (options) => ({ tokenizer: 'nori_tokenizer', filter: [{ type: 'nori_part_of_speech', ...options }] });

expectTokens([
  [
    'drops particles, endings and adverbs',
    { ...chain(), text: '눈이 펑펑 내린다' },
    ['눈 0-1 word @0', '내리 6-9 word @3'],
  ],
  [
    'drops the listed tags, in any case',
    { ...chain({ stoptags: ['nng', 'VV'] }), text: '눈이 펑펑 내린다' },
    ['이 1-2 word @1', '펑펑 3-5 word @2', 'ᆫ다 6-9 word @4'],
  ],
  [
    'drops nothing for an empty list',
    { ...chain({ stoptags: [] }), text: '눈이' },
    ['눈 0-1 word @0', '이 1-2 word @1'],
  ],
]);

expectAttributes([
  [
    'keeps the tokens of other tokenizers',
    { ...chain(), tokenizer: 'whitespace', attributes: ['leftPOS'], text: '을' },
    [{ token: '을', leftPOS: null }],
  ],
]);

expectRefusals([
  ['refuses an unknown tag', chain({ stoptags: ['NNG', 'JKZ'] }), '[JKZ] is not a part of speech; did you mean'],
]);
