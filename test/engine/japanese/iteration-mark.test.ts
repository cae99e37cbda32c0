import { expectTerms } from '../../support/examples.ts';

const chain = (text, options) => ({
  char_filter: [{ type: 'kuromoji_iteration_mark', ...options }],
  tokenizer: 'keyword',
  text,
});

expectTerms([
  ['repeats as many characters as there are marks', chain('山々と一本々々'), ['山山と一本一本']],
  [
    'voices and unvoices kana',
    chain(['すゞ', 'ばゝ', 'スヾ', 'バヽ', 'あゞ']),
    ['すず', 'ばは', 'スズ', 'バハ', 'ああ'],
  ],
  ['does not voice the other script', chain(['スゞ', 'すヾ']), ['スス', 'すす']],
  ['takes letters that have no voiced form for voiced', chain('のゝ'), ['のね']],
  [
    'keeps marks that have nothing to repeat',
    chain(['々', '木。々', '𠮷々', '木々々']),
    ['々', '木。々', '𠮷々', '木木々'],
  ],
  ['can leave kanji', chain('木々すゞ', { normalize_kanji: false }), ['木々すず']],
  ['can leave kana', chain('木々すゞ', { normalize_kana: false }), ['木木すゞ']],
]);
