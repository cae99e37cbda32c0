import { expectTerms, expectTokens } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'sorani', [
  ['removes inflections', 'کتێبەکان کتێبێک کتێبەکە کتێبی', 'کتێب کتێب کتێب کتێب'],
  ['removes postpositions and possessives', 'کتێبەکەمان کوردستاندا', 'کتێب کوردس'],
  ['leaves four letters', 'شاری نان', 'شاری نان'],
]);

expectTerms([
  [
    'sorani_normalization unifies letters',
    { tokenizer: 'whitespace', filter: ['sorani_normalization'], text: 'كتيب روژ مدرسة ڒۆژ' },
    ['کتیب', 'ڕوژ', 'مدرسە', 'ڕۆژ'],
  ],
  [
    'sorani_normalization tells heh from ae',
    { tokenizer: 'whitespace', filter: ['sorani_normalization'], text: 'خانه ه\u200cم ماھ خانهَ' },
    ['خانە', 'ەم', 'ماه', 'خانه'],
  ],
  [
    'sorani_normalization drops format characters before it looks for the first letter',
    { tokenizer: 'whitespace', filter: ['sorani_normalization'], text: '\u200dرۆژ ب\u00adا' },
    ['ڕۆژ', 'با'],
  ],
  [
    'sorani_normalization changes keywords',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'sorani_normalization'], text: 'كتيب' },
    ['کتیب', 'کتیب'],
  ],
]);

expectTokens([
  [
    'the sorani analyzer drops stop words and stems the rest',
    { analyzer: 'sorani', text: 'كتێبەکان لە قوتابخانەکە ١٢' },
    ['کتێب 0-8 <ALPHANUM> @0', 'قوتابخان 12-23 <ALPHANUM> @2', '12 24-26 <NUM> @3'],
  ],
]);
