import { expect, test } from 'vitest';
import { parseUserDictionary } from '../../../engine/japanese/user-dictionary.ts';
import { createChunkCache } from '../../../engine/packs/cache.ts';
import { packReader, runRequest } from '../../support/engine.ts';
import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const request = (text, options, rest) => ({ tokenizer: { type: 'kuromoji_tokenizer', ...options }, text, ...rest });
const rules = (...lines) => request('青空図書館', { user_dictionary_rules: lines });
const RULE = '青空図書館,青空 図書館,アオゾラ トショカン,施設名';

expectTerms([
  [
    'splits a sentence and drops punctuation',
    request('猫が窓辺で眠っている。'),
    ['猫', 'が', '窓辺', 'で', '眠っ', 'て', 'いる'],
  ],
  [
    'keeps punctuation on request',
    request('雨、 のち晴れ。', { discard_punctuation: false }),
    ['雨', '、', ' ', 'のち', '晴れ', '。'],
  ],
  ['gives nothing for empty text', request(''), []],
  ['leaves compounds whole in normal mode', request('東京工業大学', { mode: 'normal' }), ['東京工業大学']],
  [
    'takes an unknown mode for search',
    request('東京工業大学', { mode: 'fast' }),
    ['東京', '東京工業大学', '工業', '大学'],
  ],
  [
    'drops the compound on request',
    request('東京工業大学', { discard_compound_token: true }),
    ['東京', '工業', '大学'],
  ],
  [
    'cuts unknown words into characters in extended mode',
    request('ヌポゲと𠮷', { mode: 'extended' }),
    ['ヌ', 'ポ', 'ゲ', 'と', '𠮷'],
  ],
  [
    'finds the margin that an example needs',
    request('天文台へ', { mode: 'normal', nbest_examples: '/天文台へ-天文/' }),
    ['天文', '天文台', '台', 'へ'],
  ],
  [
    'ignores an example that lacks its word',
    request('天文台へ', { mode: 'normal', nbest_examples: '/天文台へ-海/' }),
    ['天文台', 'へ'],
  ],
  [
    'skips comments among the rules',
    request('青空図書館', { user_dictionary_rules: ['# 施設', '青空図書館,青空図 書館,ア イ,名'] }),
    ['青空図', '書館'],
  ],
  ['reads quoted fields', request('1,2', { user_dictionary_rules: ['"1,2","1,2",イチニ,数'] }), ['1,2']],
]);

expectTokens([
  [
    'stacks a compound on its parts',
    request('東京工業大学へ'),
    ['東京 0-2 word @0', '東京工業大学 0-6 word @0+3', '工業 2-4 word @1', '大学 4-6 word @2', 'へ 6-7 word @3'],
  ],
  [
    'gives near paths as a graph',
    request('天文台へ', { mode: 'normal', nbest_cost: 8000 }),
    [
      '天 0-1 word @0',
      '天文 0-2 word @0+2',
      '天文台 0-3 word @0+3',
      '文台 1-3 word @1+2',
      '台 2-3 word @2',
      'へ 3-4 word @3',
    ],
  ],
  [
    'cuts a user word as its rule says',
    request('青空図書館へ', { user_dictionary_rules: [RULE] }),
    ['青空 0-2 word @0', '図書館 2-5 word @1', 'へ 5-6 word @2'],
  ],
  [
    'adds the whole user word among near paths',
    request('青空図書館', { user_dictionary_rules: [RULE], nbest_cost: 1 }),
    ['青空 0-2 word @0', '青空図書館 0-5 word @0+2', '図書館 2-5 word @1'],
  ],
  [
    'has read to the end of a stretch when a limit stops it',
    request(['猫が寝る。犬も寝る。', '鳥'], {}, { filter: [{ type: 'limit', max_token_count: 1 }] }),
    ['猫 0-1 word @0', '鳥 2-3 word @101'],
  ],
]);

expectAttributes([
  [
    'knows the grammar and sound of a word',
    request('通った', {}, { attributes: ['baseForm', 'partOfSpeech', 'pronunciation', 'inflectionForm'] }),
    [
      {
        token: '通っ',
        baseForm: '通る',
        inflectionForm: '連用タ接続',
        partOfSpeech: '動詞-自立',
        pronunciation: 'トーッ',
      },
      { token: 'た', baseForm: null, inflectionForm: '基本形', partOfSpeech: '助動詞', pronunciation: 'タ' },
    ],
  ],
  [
    'has no reading for an unknown word',
    request('ヌポゲ', {}, { attributes: ['partOfSpeech', 'reading'] }),
    [{ token: 'ヌポゲ', partOfSpeech: '名詞-固有名詞-組織', reading: null }],
  ],
  [
    'takes the readings of a rule',
    request('青空図書館', { user_dictionary_rules: [RULE] }, { attributes: ['partOfSpeech', 'reading'] }),
    [
      { token: '青空', partOfSpeech: '施設名', reading: 'アオゾラ' },
      { token: '図書館', partOfSpeech: '施設名', reading: 'トショカン' },
    ],
  ],
]);

expectTerms([
  ['cuts an unknown word at 1024 units', request('x'.repeat(1030)), ['x'.repeat(1024), 'xxxxxx']],
  [
    'reads a user dictionary from a file',
    request('青空図書館', { user_dictionary: 'u.csv' }),
    ['青空', '図書館'],
    { files: { 'u.csv': `# 施設\r\n${RULE}\r\n` } },
  ],
  [
    'keeps the first of two duplicates when lenient',
    request('青空図書館', { user_dictionary_rules: ['青空図書館,青 空図書館,ア イ,名', RULE], lenient: true }),
    ['青', '空図書館'],
    { oursOnly: true },
  ],
]);

expectRefusals([
  ['refuses a duplicate', rules(RULE, RULE), /line 2.*duplicate of line 1/],
  ['refuses too few fields', rules('青空,青空'), /line 1.*2 of the 4 fields/],
  ['refuses an open quote', rules('"青空,青空,ア,名'), 'quote is left open'],
  ['refuses readings that do not pair with segments', rules('青空,青 空,ア,名'), '2 segments and 1 readings'],
  ['refuses segments that spell another word', rules('青空,青 海,ア イ,名'), 'spell [青海]'],
  ['forgives only duplicates when lenient', request('', { user_dictionary_rules: ['青空'], lenient: true }), 'line 1'],
  [
    'refuses a file together with rules',
    request('', { user_dictionary: 'u.csv', user_dictionary_rules: [RULE] }),
    'together',
  ],
  ['refuses a malformed example', request('', { nbest_examples: '/天文台/' }), '[nbest_examples] has [天文台]'],
]);

test('reports every bad line in one pass', () => {
  const lines = [];
  const words = parseUserDictionary(
    ['青', RULE, RULE].map((text, i) => ({ text, line: i + 1 })),
    ({ rule }) => lines.push(rule.line),
  );
  expect(lines).toEqual([1, 3]);
  expect(words).toHaveLength(1);
});

test('a cold sentence takes one round of reads after the index', async () => {
  const packs = packReader(createChunkCache());
  await runRequest(request('猫が窓辺で眠っている。'), { packs });
  expect(packs.rounds).toBe(2);
});

test.each(['normal', 'search', 'extended'])('%s mode covers a text whose paths never agree', async (mode) => {
  const text = ['あ', '一', '。', '人'].map((character) => character.repeat(1500)).join('');
  const { tokens } = await runRequest(
    request(text, { mode, discard_punctuation: false, discard_compound_token: true }),
  );
  expect(tokens.map(({ token }) => token).join('')).toBe(text);
});
