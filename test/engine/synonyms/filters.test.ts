import { expectAttributes, expectTerms, expectTokens } from '../../support/examples.ts';

const request =
  (type) =>
  (synonyms, text, before = [], after = []) => ({
    tokenizer: 'whitespace',
    filter: [...before, { type, synonyms }, ...after],
    text,
  });
const flat = request('synonym');
const graph = request('synonym_graph');
const stop = { type: 'stop', stopwords: ['um'] };

expectTokens([
  [
    'synonym stacks equivalents on the original',
    flat(['elm, oak'], 'an oak'),
    ['an 0-2 word @0', 'oak 3-6 word @1', 'elm 3-6 SYNONYM @1'],
  ],
  [
    'synonym lays a phrase over the following tokens, and past the end',
    flat(['pm => post meridiem time'], 'pm ok'),
    ['post 0-2 SYNONYM @0', 'ok 3-5 word @1', 'meridiem 3-5 SYNONYM @1', 'time 3-5 SYNONYM @2'],
  ],
  [
    'synonym spans a kept phrase with a lone word',
    flat(['ice box, fridge'], 'ice box'),
    ['ice 0-3 word @0', 'fridge 0-7 SYNONYM @0+2', 'box 4-7 word @1'],
  ],
  ['synonym loses the gap before a replaced token', flat(['elm => oak'], 'um elm', [stop]), ['oak 3-6 SYNONYM @0']],
  [
    'synonym_graph gives each phrase its own path',
    graph(['ice box, fridge, cold store room'], 'ice box ok'),
    [
      'fridge 0-7 SYNONYM @0+4',
      'cold 0-7 SYNONYM @0',
      'ice 0-3 word @0+3',
      'store 0-7 SYNONYM @1',
      'room 0-7 SYNONYM @2+2',
      'box 4-7 word @3',
      'ok 8-10 word @4',
    ],
  ],
  [
    'synonym_graph matches across a gap, and loses the one before',
    graph(['ice box => fridge'], 'um ice um box', [stop]),
    ['fridge 3-13 SYNONYM @0'],
  ],
  [
    'a value that limit cuts short ends where matching had looked',
    graph(['ice box => fridge'], ['ice age now', 'ok'], [], ['limit']),
    ['ice 0-3 word @0', 'ok 8-10 word @101'],
  ],
]);

expectTerms([
  ['the longest match wins', graph(['a => x', 'a b => y', 'a b c d => z'], 'a b c'), ['y', 'c']],
  ['rules add up in order, without repeats', flat(['a => x, y', 'a, y, z'], 'a'), ['a', 'x', 'y', 'z']],
  ['a term listed twice is its own synonym', flat(['a, b, a'], 'a'), ['a', 'b', 'a']],
  ['a NUL in a token parts words', flat(['a b => x'], 'a\0b'), ['x']],
  ['a synonym has no lone surrogates', flat(['a\ud800 => b\ud800, b\ud801'], 'a\ud800'), ['b\ufffd']],
  ['a long word comes back whole', flat(['a => uncharacteristically𝒜'], 'a'), ['uncharacteristically𝒜']],
  ['no rules change nothing', graph([], 'a b'), ['a', 'b']],
]);

expectAttributes([
  [
    'a synonym inherits no keyword mark',
    { ...flat(['elm, oak'], 'elm', [{ type: 'keyword_marker', keywords: ['elm'] }]), attributes: ['keyword'] },
    [
      { token: 'elm', keyword: true },
      { token: 'oak', keyword: false },
    ],
  ],
]);
