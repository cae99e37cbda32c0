import { expectTerms, expectTokens } from '../../support/examples.ts';

const defined = (behaviour, options, text, terms, files) => [
  behaviour,
  { analyzer: 'subject', text },
  terms,
  { settings: { analysis: { analyzer: { subject: { type: 'kuromoji', ...options } } } }, files },
];

expectTokens([
  [
    'folds width and case, drops particles, and gives base forms and stems',
    { analyzer: 'kuromoji', text: 'ＯＡＫのﾌﾟﾘﾝﾀｰを買った' },
    ['oak 0-3 word @0', 'プリンタ 4-10 word @2', '買う 11-13 word @4'],
  ],
]);

const RULE = '森林公園,森 林公園,モリ リンコウエン,カスタム名詞';

expectTerms([
  ['gives only the parts of a compound', { analyzer: 'kuromoji', text: '東京工業大学' }, ['東京', '工業', '大学']],
  ['drops stop words', { analyzer: 'kuromoji', text: 'これは鹿' }, ['鹿']],
  defined('takes a mode', { mode: 'normal' }, '東京工業大学', ['東京工業大学']),
  defined('takes stop words', { stopwords: ['鹿', '_english_'] }, 'これは鹿 the', ['これ']),
  defined('takes _japanese_ for a word', { stopwords: '_japanese_' }, 'これは鹿', ['これ', '鹿']),
  defined('takes a stop file', { stopwords_path: 'stop.txt' }, 'これは鹿', ['これ'], { 'stop.txt': '鹿\n' }),
  defined('takes user rules', { user_dictionary_rules: [RULE, RULE], lenient: true }, '森林公園', ['森', '林公園']),
  defined('takes a user file', { user_dictionary: 'user.txt' }, '森林公園', ['森', '林公園'], { 'user.txt': RULE }),
]);
