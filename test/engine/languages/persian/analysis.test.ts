import { expectTerms, expectTokens } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'persian', [
  ['removes suffixes in order', 'درختان بزرگترين كتاب\u200cها باغهاي', 'درخت بزرگ كتاب باغ'],
  ['leaves two letters', 'نان رها', 'نان رها'],
]);

expectTerms([
  [
    'persian_normalization unifies letters and drops the hamza',
    { tokenizer: 'whitespace', filter: ['persian_normalization'], text: 'کیف خانۀ خانهٔ' },
    ['كيف', 'خانه', 'خانه'],
  ],
  ['persian_stem stems', { tokenizer: 'whitespace', filter: ['persian_stem'], text: 'باغها بهتر' }, ['باغ', 'به']],
  [
    'persian_normalization changes keywords',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'persian_normalization'], text: 'کیف' },
    ['كيف', 'كيف'],
  ],
]);

expectTokens([
  [
    'the persian analyzer drops stop words and stems the rest',
    { analyzer: 'persian', text: 'کتاب\u200cها را از دوستان ۱۲ گرفتم' },
    ['كتاب 0-4 <ALPHANUM> @0', 'دوست 14-20 <ALPHANUM> @4', '12 21-23 <NUM> @5', 'گرفتم 24-29 <ALPHANUM> @6'],
  ],
]);
