import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (text, mode, tokenizer = 'whitespace') => ({
  tokenizer,
  filter: [{ type: 'kuromoji_completion', mode }],
  text,
});

expectTerms([
  [
    'gives every way to type a word',
    chain('しんし'),
    ['しんし', ...'sinsi shinsi sinnsi shinnsi sinshi shinshi sinnshi shinnshi'.split(' ')],
  ],
  ['gives none without a reading', chain('oak 森'), ['oak', '森']],
  ['keeps the rest from a letter that has no keys', chain('カヮラ ヮラ'), ['カヮラ', 'kaヮラ', 'ヮラ']],
  ['joins kana in a query', chain('け やき', 'query'), ['けやき', 'keyaki']],
  ['joins letters that are being typed', chain('け や k i', 'QUERY'), ['けやk', 'keyak', 'i']],
  ['takes an unknown mode for index', chain('け や', 'other'), ['け', 'ke', 'や', 'ya']],
  ['is an analyzer too', { analyzer: 'kuromoji_completion', text: 'ｽｷﾞとＯａｋ' }, ['スギ', 'sugi', 'と', 'to', 'oak']],
]);

expectTokens([
  [
    'stacks the keys on their word',
    chain('鹿', 'index', 'kuromoji_tokenizer'),
    ['鹿 0-1 word @0', 'sika 0-1 word @0', 'shika 0-1 word @0'],
  ],
]);

expectRefusals([['stops when the ways multiply', chain('シ'.repeat(40)), 'passed the limit']]);
