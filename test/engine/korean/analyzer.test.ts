import { expectTerms, expectTokens } from '../../support/examples.ts';

expectTokens([
  [
    'keeps the content words, in Hangul and lower case',
    { analyzer: 'nori', text: '學校에서 USB를 잃어버렸다' },
    ['학교 0-2 word @0', 'usb 5-8 word @2', '잃어버리 10-14 word @4'],
  ],
]);

const defined = (options) => ({ settings: { analysis: { analyzer: { korean: { type: 'nori', ...options } } } } });

expectTerms([
  [
    'takes a mode and stop tags',
    { analyzer: 'korean', text: '놀이터에 눈' },
    ['놀이터', '에', '눈'],
    defined({ decompound_mode: 'none', stoptags: ['VV'] }),
  ],
  [
    'reads stop tags from a file',
    { analyzer: 'korean', text: '놀이터에 눈' },
    ['에'],
    { ...defined({ stoptags_path: 'tags.txt' }), files: { 'tags.txt': 'NNG\n' } },
  ],
  [
    'takes user words',
    { analyzer: 'korean', text: '달빛정원에' },
    ['달빛정원'],
    defined({ user_dictionary_rules: ['달빛정원'] }),
  ],
  [
    'takes a MeCab file',
    { analyzer: 'korean', text: '까비는' },
    ['까비'],
    { ...defined({ mecab_dictionary: 'a.csv' }), files: { 'a.csv': '까비,,,,NNP' } },
  ],
]);
