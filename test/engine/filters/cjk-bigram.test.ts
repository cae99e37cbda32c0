import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const pair = (text, options = {}, ...after) => ({
  tokenizer: 'standard',
  filter: [{ type: 'cjk_bigram', ...options }, ...after],
  text,
});

expectTerms([
  ['pairs across scripts', pair('青いガラス 바다'), ['青い', 'いガ', 'ガラ', 'ラス', '바다']],
  ['pairs astral characters', pair('𠀀𠀁山'), ['𠀀𠀁', '𠀁山']],
  [
    'passes ignored scripts',
    pair('青いガラス窓辺', { ignored_scripts: ['katakana', 'hiragana'] }),
    ['青', 'い', 'ガラス', '窓辺'],
  ],
  ['passes tokens of other types', { ...pair('山川海'), tokenizer: 'keyword' }, ['山川海']],
]);

expectTokens([
  [
    'writes a lone character by itself',
    pair('山 oak 川海'),
    ['山 0-1 <SINGLE> @0', 'oak 2-5 <ALPHANUM> @1', '川海 6-8 <DOUBLE> @2'],
  ],
  [
    'stacks pairs on single characters',
    pair('山川海', { output_unigrams: true }),
    [
      '山 0-1 <SINGLE> @0',
      '山川 0-2 <DOUBLE> @0+2',
      '川 1-2 <SINGLE> @1',
      '川海 1-3 <DOUBLE> @1+2',
      '海 2-3 <SINGLE> @2',
    ],
  ],
  [
    'gives whole offsets to a term of another length',
    { tokenizer: 'standard', filter: ['cjk_width', 'cjk_bigram'], text: 'ｶﾞﾗｽ' },
    ['ガラ 0-4 <DOUBLE> @0', 'ラス 0-4 <DOUBLE> @1'],
  ],
  [
    'has read past a lone character when it writes it',
    pair(['山 oak elm', '川'], {}, 'limit'),
    ['山 0-1 <SINGLE> @0', '川 6-7 <SINGLE> @101'],
  ],
]);

expectRefusals([
  [
    'cannot parse synonyms with unigrams',
    pair('山', { output_unigrams: true }, { type: 'synonym', synonyms: ['山, 岳'] }),
    'synonym',
  ],
]);
