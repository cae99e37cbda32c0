import { expect, test } from 'vitest';
import { inlineRules } from '../../../engine/component/rules.ts';
import { parseUserDictionary } from '../../../engine/korean/user-dictionary.ts';
import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const nori = (options) => ({ type: 'nori_tokenizer', ...options });
const listed = (...rules) => nori({ user_dictionary_rules: rules });

expectTerms([
  ['keeps a listed word whole', { tokenizer: listed('달빛정원', 'f#음'), text: '달빛정원에서' }, ['달빛정원', '에서']],
  [
    'takes the longest listed word',
    { tokenizer: listed('달빛', '달빛정원', '정원'), text: '달빛정원 달빛' },
    ['달빛정원', '달빛'],
  ],
  [
    'splits a word as listed',
    { tokenizer: listed('달빛정원 달 빛정원 # a comment'), text: '달빛정원' },
    ['달', '빛정원'],
  ],
  [
    'reads only the first line for a word',
    { tokenizer: listed('달빛정원 달빛정 원', '달빛정원 너무 긴 조각들'), text: '달빛정원' },
    ['달빛정', '원'],
  ],
  [
    'takes lenient',
    { tokenizer: nori({ lenient: true, user_dictionary_rules: ['달빛정원', '달빛정원 달빛 정원'] }), text: '달빛정원' },
    ['달빛정원'],
  ],
]);

expectTokens([
  [
    'cuts parts from the start, and counts their offsets from the end',
    { tokenizer: listed('달빛정원 x yy'), text: '달빛정원' },
    ['달 1-2 word @0', '빛정 2-4 word @1'],
  ],
]);

const long = '달'.repeat(255);

expectTerms([
  [
    'splits into parts of any length',
    { tokenizer: listed(`${long}빛${long}빛 ${long} 빛${long} 빛`), text: `${long}빛${long}빛` },
    [long, `빛${long}`, '빛'],
  ],
  [
    'keeps a word that is longer than the lattice usually is',
    { tokenizer: listed(long.repeat(120)), text: `${long.repeat(120)} 별` },
    [long.repeat(120), '별'],
  ],
  [
    'reads a file',
    { tokenizer: nori({ user_dictionary: 'nouns.txt' }), text: '달빛정원' },
    ['달', '빛정원'],
    { files: { 'nouns.txt': '# places\r\n  달빛정원 달 빛정원\r\n' } },
  ],
]);

expectRefusals([
  [
    'refuses parts that are too long',
    { tokenizer: listed('달빛', '정원 정원 사') },
    'line 2, [정원 정원 사]: the parts are longer',
  ],
  [
    'refuses a file and rules together',
    { tokenizer: nori({ user_dictionary: 'a', user_dictionary_rules: [] }) },
    'cannot both be set',
  ],
]);

test('reports every bad line and keeps the good ones', () => {
  const lines = [];
  const entries = parseUserDictionary(inlineRules([' 달빛', '정원', '별 별빛']), ({ line }) => lines.push(line));
  expect(lines).toEqual([1, 3]);
  expect(entries.map(({ surface }) => surface)).toEqual(['정원']);
});
