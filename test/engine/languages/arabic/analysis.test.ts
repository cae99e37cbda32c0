import { expectTerms, expectTokens } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'arabic', [
  ['removes one prefix', 'المدرسة والقمر بالقلم للبحر وجبل', 'مدرس قمر قلم بحر جبل'],
  ['removes suffixes in order', 'معلمون سياراتها مصرية', 'معلم سيار مصر'],
  ['leaves short stems', 'ولد الم به والد', 'ولد الم به الد'],
]);

expectStems('snowball', 'Arabic', [
  ['removes the affixes of nouns', 'المدرسة بالقلم المعلمون الطائرات', 'مدرس قلم معلم طاير'],
  ['removes the affixes of verbs', 'كتبناها سيكتبون يستخدمون فكتبوا', 'كتب يكتب استخدم كتب'],
  ['seeks a prefix behind a shortened one', 'أأوكتب سييستعمل', 'اكتب ياستعمل'],
  ['seeks the nisba one letter before a possessive', 'صديقي طريقي', 'صديق طريق'],
  [
    'respells marks, shapes, digits and hamzas',
    'كَتَبَ \ufedb\ufe98\ufe90 \ufefb ١٢٣ سأل قرأ مشى',
    'كتب كتب لا 123 سال قرء مشي',
  ],
]);

expectTerms([
  [
    'arabic_normalization unifies letters and drops marks',
    { tokenizer: 'whitespace', filter: ['arabic_normalization'], text: 'أحمد إسلام آمن مستشفى مدرسة كِتـــاب' },
    ['احمد', 'اسلام', 'امن', 'مستشفي', 'مدرسه', 'كتاب'],
  ],
  [
    'arabic_stem stems',
    { tokenizer: 'whitespace', filter: ['arabic_stem'], text: 'الحدائق طالبات' },
    ['حدائق', 'طالب'],
  ],
  [
    'arabic_normalization changes keywords',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'arabic_normalization'], text: 'أحمد' },
    ['احمد', 'احمد'],
  ],
]);

expectTokens([
  [
    'the arabic analyzer drops stop words and stems the rest',
    { analyzer: 'arabic', text: 'ذهب الطلاب إلى المكتبة في ٢٠٢٤' },
    ['ذهب 0-3 <ALPHANUM> @0', 'طلاب 4-10 <ALPHANUM> @1', 'مكتب 15-22 <ALPHANUM> @3', '2024 26-30 <NUM> @5'],
  ],
]);
