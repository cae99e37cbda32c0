import { expectAttributes, expectTerms, expectTokens } from '../../../support/examples.ts';

const analyze = (text) => ({ analyzer: 'ukrainian', text });

expectTerms([
  [
    'gives dictionary forms',
    analyze('Журавлі повернулися пізньої осені'),
    ['журавель', 'Журавель', 'Журавлі', 'повернутися', 'пізній', 'осінь'],
  ],
  [
    'restores the capitals of names',
    analyze('харкові івано-франківська НАТО'),
    ['Харко', 'Харків', 'івано', 'франківський', 'Франківськ', 'НАТО', 'Ната'],
  ],
  ['finds a lemma that shares nothing with its form', analyze('йшов людьми'), ['йти', 'людина']],
  [
    'reads every apostrophe, and ґ as г',
    analyze('м’яту мʼяту м`яту ґанку'),
    ["м'ята", "м'ятий", "м'ята", "м'ятий", "м'ята", "м'ятий", 'ганка', 'ганок'],
  ],
  [
    'leaves unknown words and the starts of words',
    analyze('бурбулятором журавл wifi'),
    ['бурбулятором', 'журавл', 'wifi'],
  ],
]);

expectTokens([
  [
    'stacks the lemmas of an ambiguous form',
    analyze('і мила діти'),
    [
      'милий 2-6 <ALPHANUM> @1',
      'мило 2-6 <ALPHANUM> @1',
      'мити 2-6 <ALPHANUM> @1',
      'Мила 2-6 <ALPHANUM> @1',
      'діти 7-11 <ALPHANUM> @2',
      'дитина 7-11 <ALPHANUM> @2',
    ],
  ],
  [
    'keeps the offsets of stress marks and soft hyphens',
    analyze('доро\u0301гою до\u00adдому'),
    ['дорога 0-8 <ALPHANUM> @0', 'дорогий 0-8 <ALPHANUM> @0', 'додому 9-16 <ALPHANUM> @1'],
  ],
]);

const custom = (options) => ({ settings: { analysis: { analyzer: { custom: { type: 'ukrainian', ...options } } } } });

expectTerms([
  [
    'takes stop words',
    { analyzer: 'custom', text: 'і човни підшипники' },
    ['і', 'підшипник'],
    custom({ stopwords: ['човни'] }),
  ],
  [
    'takes stem exclusions',
    { analyzer: 'custom', text: 'човни підшипники' },
    ['човни', 'підшипник'],
    custom({ stem_exclusion: ['човни'] }),
  ],
  [
    'as a filter, tries lower case',
    { tokenizer: 'whitespace', filter: ['ukrainian_lemma'], text: 'ПІДШИПНИКИ Wifi' },
    ['підшипник', 'Wifi'],
    { oursOnly: true },
  ],
]);

expectAttributes([
  ['shows no tags for an unknown word', { ...analyze('wifi'), attributes: ['tags'] }, [{ token: 'wifi', tags: null }]],
  [
    'shows the tags of a lemma',
    { ...analyze('запис'), attributes: ['tags'] },
    [{ token: 'запис', tags: ['noun:inanim:m:v_naz', 'noun:inanim:m:v_zna'] }],
    { oursOnly: true },
  ],
]);
