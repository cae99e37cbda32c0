import { expectTerms, expectTokens } from '../../../support/examples.ts';

const stop = (options, text) => ({
  tokenizer: 'smartcn_tokenizer',
  filter: [{ type: 'smartcn_stop', ...options }],
  text,
});

expectTerms([
  ['takes a list in place of its own', stop({ stopwords: ['的'] }, '我的茶。'), ['我', '茶', ',']],
  ['adds its own list by name', stop({ stopwords: ['_smartcn_', '的'] }, '我的茶。'), ['我', '茶']],
  ['knows no other list by name', stop({ stopwords: ['_english_'] }, 'the tea'), ['the', 'tea']],
  ['drops nothing with _none_', stop({ stopwords: '_none_' }, '茶。'), ['茶', ',']],
  ['ignores case when asked', stop({ stopwords: ['TEA'], ignore_case: true }, 'tea茶'), ['茶']],
  ['keeps a last stop word when asked', stop({ remove_trailing: false }, '茶，水。'), ['茶', '水', ',']],
]);

expectTokens([['leaves a gap for punctuation', stop({}, '茶，水。'), ['茶 0-1 word @0', '水 2-3 word @2']]]);
