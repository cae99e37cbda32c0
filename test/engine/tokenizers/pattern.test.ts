import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (options) => ({ tokenizer: { type: 'pattern', ...options } });

expectTerms([
  ['splits at anything but ASCII word characters', { tokenizer: 'pattern', text: ' a_1, björk' }, ['a_1', 'bj', 'rk']],
  ['takes flags', { ...chain({ flags: 'UNICODE_CHARACTER_CLASS' }), text: 'björk, ek' }, ['björk', 'ek']],
  ['drops empty pieces', { ...chain({ pattern: ',' }), text: ['', ',oak,,elm,'] }, ['oak', 'elm']],
  ['splits at empty matches', { ...chain({ pattern: '' }), text: 'ek' }, ['e', 'k']],
  ['gives whole matches', { ...chain({ pattern: '\\d*', group: 0 }), text: 'a12b3' }, ['12', '3']],
]);

expectTokens([
  [
    'gives one group, where it took part',
    { ...chain({ pattern: '<(\\w+)>|!', group: 1 }), text: '<oak>!<elm>' },
    ['oak 1-4 word @0', 'elm 7-10 word @1'],
  ],
  [
    'has read the whole value when a limit stops it',
    { tokenizer: 'pattern', filter: ['limit'], text: ['oak elm', 'ash'] },
    ['oak 0-3 word @0', 'ash 8-11 word @101'],
  ],
]);

expectRefusals([['refuses a group that does not exist', chain({ pattern: '(a)', group: 2 }), '[group] is 2']]);
