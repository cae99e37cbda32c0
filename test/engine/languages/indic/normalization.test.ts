import { expectTerms } from '../../../support/examples.ts';

expectTerms([
  [
    'indic_normalization composes vowels and nuktas',
    { tokenizer: 'whitespace', filter: ['indic_normalization'], text: 'अाम क़ \u0b95\u0bc6\u0bbe ੲਿ' },
    ['आम', '\u0958', 'கொ', 'ਇ'],
  ],
  [
    'indic_normalization takes the longest sequence, once',
    { tokenizer: 'whitespace', filter: ['indic_normalization'], text: 'अाे \u0c95\u0cc6\u0cc2\u0cd5 अाा' },
    ['ओ', 'ಕೋ', 'आा'],
  ],
  [
    'indic_normalization reads a joiner',
    { tokenizer: 'whitespace', filter: ['indic_normalization'], text: 'ന്\u200d ന് ত্\u200d' },
    ['ൻ', 'ന്', 'ৎ'],
  ],
  [
    'indic_normalization keeps scripts apart',
    { tokenizer: 'whitespace', filter: ['indic_normalization'], text: 'अা அா' },
    ['अা', 'அா'],
  ],
  [
    'indic_normalization changes keywords',
    { tokenizer: 'whitespace', filter: ['keyword_repeat', 'indic_normalization'], text: 'अाम' },
    ['आम', 'आम'],
  ],
]);
