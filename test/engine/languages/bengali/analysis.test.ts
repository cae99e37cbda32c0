import { expectTerms, expectTokens } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'bengali', [
  [
    'removes the longest ending',
    'ছেলেদেরকে বইগুলো করিতেছিলাম \u0995\u09b0\u09bf\u09df\u09be\u099b\u09bf\u09b2\u09c7\u09a8',
    'ছেল বই কর কর',
  ],
  ['leaves two letters', 'মা খাতা', 'মা খা'],
]);

expectTerms([
  [
    'bengali_normalization unifies letters that sound alike',
    { tokenizer: 'whitespace', filter: ['bengali_normalization'], text: 'নদী চাঁদ ভাষণ রঙ হঠাৎ' },
    ['নদি', 'চাদ', 'ভাসন', 'রং', 'হঠাত'],
  ],
  [
    'bengali_normalization respells ya-phala and ba-phala',
    { tokenizer: 'whitespace', filter: ['bengali_normalization'], text: 'ব্যাকরণ সত্য স্বামী বিশ্ব উজ্জ্বল ্ব' },
    ['বেকরন', 'সত', 'সামি', 'বিসস', 'উজ্জল', '্ব'],
  ],
  [
    'bengali_normalization respells the visarga',
    { tokenizer: 'whitespace', filter: ['bengali_normalization'], text: 'দুঃখ বাঃ প্রথমতঃ' },
    ['দুখখ', 'বাহ', 'প্রথমত'],
  ],
  [
    'bengali_normalization takes ka, virama and i for a conjunct',
    { tokenizer: 'whitespace', filter: ['bengali_normalization'], text: 'ক্িত অক্ি ক্ষমা' },
    ['খত', 'অকখ', 'ক্সমা'],
  ],
  [
    'bengali_normalization spares keywords',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'bengali_normalization'], text: 'নদী' },
    ['নদী', 'নদি'],
  ],
]);

expectTokens([
  [
    'the bengali analyzer drops stop words and stems the rest',
    { analyzer: 'bengali', text: 'ছেলেরা এবং শিক্ষকদের ১২ বইগুলো' },
    [
      'ছেল 0-6 <ALPHANUM> @0',
      'এবং 7-10 <ALPHANUM> @1',
      'সিক্সক 11-20 <ALPHANUM> @2',
      '12 21-23 <NUM> @3',
      'বই 24-30 <ALPHANUM> @4',
    ],
  ],
]);
