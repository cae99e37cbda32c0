import { expectAttributes, expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const japanese = (text, ...filter) => ({ tokenizer: 'kuromoji_tokenizer', filter, text });
const spaced = (text, ...filter) => ({ tokenizer: 'whitespace', filter, text });
const keywords = (...words) => ({ type: 'keyword_marker', keywords: words });
const tags = (options) => ({ type: 'kuromoji_part_of_speech', ...options });
const romaji = { type: 'kuromoji_readingform', use_romaji: true };
const ours = { oursOnly: true };

expectTerms([
  ['gives base forms', japanese('泳いだ', 'kuromoji_baseform'), ['泳ぐ', 'だ']],
  ['leaves a keyword inflected', japanese('泳いだ', keywords('泳い'), 'kuromoji_baseform'), ['泳い', 'だ']],

  ['drops the given tags alone', japanese('森の鹿だ', tags({ stoptags: ['助動詞'] })), ['森', 'の', '鹿']],
  ['matches whole tags', japanese('森の鹿', tags({ stoptags: ['助詞'] })), ['森', 'の', '鹿']],
  [
    'reads tags from a file',
    japanese('森の鹿', tags({ stoptags_path: 'tags.txt' })),
    ['の'],
    { files: { 'tags.txt': '# nouns\n名詞-一般\n名詞-固有名詞-人名-姓\n' } },
  ],

  ['gives readings', japanese('森の鹿', 'kuromoji_readingform'), ['モリ', 'ノ', 'シカ']],
  ['reads unknown hiragana as katakana', spaced('けやき木 oak', 'kuromoji_readingform'), ['ケヤキ木', 'oak']],
  [
    'romanizes long vowels, doubled consonants and ン',
    spaced('リョウシュウ マッチャ サンポ キンヨウ ベッド コーヒー', romaji),
    ['ryōshū', 'matcha', 'sampo', "kin'yō", 'bedo', 'kohi'],
  ],

  [
    'stems long katakana',
    spaced('シャワー カレー ｼｬﾜｰ 大シャワー', 'kuromoji_stemmer'),
    ['シャワ', 'カレー', 'ｼｬﾜｰ', '大シャワー'],
  ],
  ['stems from a given length', spaced('カレー', { type: 'kuromoji_stemmer', minimum_length: 3 }), ['カレ']],
  ['does not stem a keyword', spaced('シャワー', keywords('シャワー'), 'kuromoji_stemmer'), ['シャワー']],

  ['drops Japanese stop words', spaced('これ 森 the', 'ja_stop'), ['森', 'the']],
  [
    'knows no list but its own',
    spaced('これ 森 鹿 the _japanese_', { type: 'ja_stop', stopwords: ['_japanese_', '_english_', '鹿'] }),
    ['森', 'the', '_japanese_'],
  ],
  ['can keep an unfinished stop word', spaced('これ 森 の', { type: 'ja_stop', remove_trailing: false }), ['森', 'の']],

  ['enlarges hiragana', spaced('しゃっくり キャ', 'hiragana_uppercase'), ['しやつくり', 'キャ'], ours],
  ['enlarges katakana', spaced('チェㇷ゚ ㇷヶ しゃ', 'katakana_uppercase'), ['チエプ', 'フケ', 'しゃ'], ours],
]);

expectTokens([
  ['drops particles, leaving gaps', japanese('鹿が走る', tags({})), ['鹿 0-1 word @0', '走る 2-4 word @2']],
]);

expectAttributes([
  [
    'shows features with their English forms',
    { ...japanese('泳げ'), attributes: ['partOfSpeech (en)', 'reading (en)', 'inflectionType (en)'] },
    [{ token: '泳げ', 'partOfSpeech (en)': 'verb-main', 'reading (en)': 'oyoge', 'inflectionType (en)': '1-row' }],
  ],
  [
    'shows no features after another tokenizer',
    { ...spaced('森', tags({}), 'kuromoji_baseform'), attributes: ['baseForm', 'partOfSpeech', 'reading'] },
    [{ token: '森', baseForm: null, partOfSpeech: null }],
  ],
]);

expectRefusals([
  ['refuses a length of nothing', spaced('a', { type: 'kuromoji_stemmer', minimum_length: 0 }), 'at least 1'],
]);
