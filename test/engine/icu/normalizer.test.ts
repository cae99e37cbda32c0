import { expectTerms } from '../../support/examples.ts';

const chain = (options) => ({ tokenizer: 'whitespace', filter: [{ type: 'icu_normalizer', ...options }] });

expectTerms([
  ['folds case and compatibility forms by default', { ...chain({}), text: 'Maß Ⅻ ｶﾞ' }, ['mass', 'xii', 'ガ']],
  ['keeps case under nfkc', { ...chain({ name: 'nfkc' }), text: 'Maß Ⅻ' }, ['Maß', 'XII']],
  ['folds one letter to one under nfkc_scf', { ...chain({ name: 'nfkc_scf' }), text: 'MAẞ' }, ['maß']],
  ['maps as domain names do under uts46', { ...chain({ name: 'uts46' }), text: 'Elm。Oak' }, ['elm.oak']],
  ['joins Korean letters', { ...chain({ name: 'nfc' }), text: '\u1109\u116e\u11c1 수\u11c1' }, ['숲', '숲']],
  ['composes past a mark of a lower class', { ...chain({}), text: 'a\u0316\u0301' }, ['á\u0316']],
  ['does not compose past a mark of the same class', { ...chain({}), text: 'a\u0305\u0301' }, ['a\u0305\u0301']],
  ['composes whatever the mode', { ...chain({ mode: 'decompose' }), text: 'e\u0301' }, ['é']],
  ['composes across a character that it drops', { ...chain({}), text: 'e\u00ad\u0301 e\u00adb' }, ['é', 'eb']],
  ['composes what a character becomes with its neighbours', { ...chain({}), text: 'ﬁ\u0301 ㄱㅏ' }, ['fí', '가']],
  ['keeps a term that becomes empty', { ...chain({}), text: 'a \u200d b' }, ['a', '', 'b']],
  [
    'does not compose across the edge of its set',
    { ...chain({ unicode_set_filter: '[^e]' }), text: 'e\u0301A\u0301' },
    ['e\u0301á'],
  ],
  [
    'takes a string of its set only as a whole',
    { ...chain({ unicode_set_filter: '[A{LL}{AB}]' }), text: 'LAMB CALLA CAB' },
    ['LaMB', 'Calla', 'Cab'],
  ],
]);
