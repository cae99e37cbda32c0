import { expect, test } from 'vitest';
import { runRequest } from '../../support/engine.ts';
import { expectAttributes, expectRefusals, expectTerms } from '../../support/examples.ts';

const request = (text, attributes?) => ({
  tokenizer: { type: 'kuromoji_tokenizer', mecab_dictionary: 'words.csv' },
  text,
  attributes,
});
const listing = (...rows) => ({ files: { 'words.csv': rows.join('\n') } });
const noun = (surface, numbers = ',,') => `${surface},${numbers},名詞,固有名詞,一般,*,*,*,*,*,*`;

expectTerms([
  ['keeps a listed word whole', request('月の雫亭で会う'), ['月の雫亭', 'で', '会う'], listing(noun('月の雫亭'))],
  [
    'keeps a long kanji word whole in search mode',
    request('星空観測同好会に入る'),
    ['星空観測同好会', 'に', '入る'],
    listing(noun('星空観測同好会')),
  ],
  [
    'prefers a listed word to its listed parts',
    request('月の雫星の砂'),
    ['月の雫星の砂'],
    listing(noun('月の雫星の砂'), noun('月の雫'), noun('星の砂')),
  ],
  ['honours a cost that loses', request('月の雫'), ['月', 'の', '雫'], listing(noun('月の雫', '1288,1288,32000'))],
  ['reads a quoted surface', request('月,星'), ['月,星'], listing(noun('"月,星"'))],
  ['takes a part of speech without its last levels', request('月の雫'), ['月の雫'], listing('月の雫,,,,名詞,固有名詞')],
  ['takes a file without words', request('月の雫'), ['月', 'の', '雫'], listing('# まだない')],
]);

expectAttributes([
  [
    'joins an inflected form to its ending',
    request('モフった', ['baseForm', 'reading']),
    [
      { token: 'モフっ', baseForm: 'モフる', reading: 'モフッ' },
      { token: 'た', baseForm: null, reading: 'タ' },
    ],
    listing('モフっ,,,,動詞,自立,*,*,五段・ラ行,連用タ接続,モフる,モフッ,モフッ'),
  ],
  [
    'gives a system word another reading',
    request('宇宙', ['reading', 'pronunciation']),
    [{ token: '宇宙', reading: 'ソラ', pronunciation: 'ソラ' }],
    listing('宇宙,,,,名詞,一般,*,*,*,*,宇宙,ソラ'),
  ],
  [
    'keeps a grammar of its own beside given ids',
    request('月の雫', ['partOfSpeech', 'inflectionType', 'inflectionForm']),
    [{ token: '月の雫', partOfSpeech: '商品-菓子', inflectionType: '型', inflectionForm: null }],
    listing('月の雫,1288,1288,,商品,菓子,*,*,型,*'),
  ],
]);

expectRefusals([
  [
    'refuses an id out of range',
    request(''),
    /line 2 of \[words.csv\].*left id.*0 to 1315/,
    listing(noun('月'), noun('星', '1316,1,1')),
  ],
  ['refuses a cost out of range', request(''), /cost.*-32768 to 32767/, listing(noun('月', ',,40000'))],
  ['refuses a short row', request(''), 'a row needs', listing('月,1,1')],
  ['refuses a row without a part of speech', request(''), 'no part of speech', listing('月,,,,*')],
  [
    'cannot derive ids for an unknown part of speech',
    request(''),
    'did you mean [名詞-一般]',
    listing('月,,,,名詞,一搬'),
  ],
  [
    'cannot derive ids for a verb without inflection',
    request(''),
    'with the inflection [*,*]',
    listing('モフる,,,,動詞,自立'),
  ],
]);

expectTerms([
  [
    'drops a listed word by its own part of speech, not by that of other words with its ids',
    { ...request('月の雫星の砂月の雫'), filter: ['kuromoji_part_of_speech'] },
    ['月の雫', '月の雫'],
    listing(noun('月の雫', '1288,1288,-9000'), '星の砂,1288,1288,-9000,助動詞'),
  ],
]);

test('finds the cheapest path among more words than the lattice usually holds, and then in the next text', async () => {
  const rivals = Array.from({ length: 100 }, (_, i) => noun('ぬぬぬ', `1288,1288,${i}`));
  const context = listing(...rivals, noun('ぬぬ', '1288,1288,-20000'));
  const terms = async (text) => (await runRequest(request(text), context)).tokens.map(({ token }) => token);
  expect(await terms('ぬ'.repeat(600))).toEqual(Array(300).fill('ぬぬ'));
  expect(await terms('森の鹿')).toEqual(['森', 'の', '鹿']);
});

test('stops at a limit when listed words overlap without end', async () => {
  const rows = Array.from({ length: 510 }, (_, i) => noun('ぬ'.repeat(1 + (i >>> 1)), '1288,1288,0'));
  await expect(runRequest(request('ぬ'.repeat(2000)), listing(...rows))).rejects.toMatchObject({
    type: 'limit_exceeded_exception',
  });
});
