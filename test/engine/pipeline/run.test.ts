import { expect, test } from 'vitest';
import { runRequest } from '../../support/engine.ts';
import { expectAttributes, expectRefusals, expectTokens } from '../../support/examples.ts';

const mapping = (...mappings) => ({ type: 'mapping', mappings });

expectTokens([
  [
    'corrects offsets through several char filters',
    {
      char_filter: ['html_strip', mapping('& => and'), { type: 'pattern_replace', pattern: 'l+', replacement: 'l' }],
      tokenizer: 'whitespace',
      text: '<i>bell</i> &amp; hull',
    },
    ['bel 3-11 word @0', 'and 12-17 word @1', 'hul 18-22 word @2'],
  ],
  [
    'lets a token take in text deleted after it, unless it was cut at its greatest length',
    { char_filter: [mapping('* =>')], tokenizer: { type: 'standard', max_token_length: 5 }, text: 'oar* canoe* ' },
    ['oar 0-4 <ALPHANUM> @0', 'canoe 5-10 <ALPHANUM> @1'],
  ],
  [
    'puts gaps between values, after trailing stop words',
    { tokenizer: 'whitespace', filter: ['stop'], text: ['mast of the', 'keel'] },
    ['mast 0-4 word @0', 'keel 12-16 word @103'],
  ],
  [
    'puts no position gap between the values of a built-in analyzer without an index',
    { analyzer: 'simple', text: ['mast', 'keel'] },
    ['mast 0-4 word @0', 'keel 5-9 word @1'],
  ],
]);

expectAttributes([
  [
    'shows the attributes that were asked for, in any case',
    { tokenizer: 'keyword', filter: ['porter_stem'], text: 'sé', attributes: ['KEYWORD', 'bytes'] },
    [{ token: 'sé', bytes: '[73 c3 a9]', keyword: false }],
  ],
]);

test('explain keeps each stage as it was before the next one changed it', async () => {
  const request = { char_filter: [mapping('a => o')], tokenizer: 'letter', filter: ['uppercase', 'reverse'] };
  const { detail } = await runRequest({ ...request, text: 'sail', explain: true });
  expect(detail.charfilters).toEqual([{ name: '__anonymous__mapping', filtered_text: ['soil'] }]);
  expect([detail.tokenizer, ...detail.tokenfilters].map(({ name, tokens }) => `${name} ${tokens[0].token}`)).toEqual([
    'letter soil',
    'uppercase SOIL',
    'reverse LIOS',
  ]);
});

expectRefusals([
  [
    'stops a chain that multiplies tokens',
    { tokenizer: 'keyword', filter: Array(40).fill('keyword_repeat') },
    'tokens in one stage',
  ],
  [
    'stops a chain that multiplies text',
    { char_filter: Array(40).fill(mapping('a => aaaa')), tokenizer: 'keyword' },
    /limit of \d+/,
  ],
  [
    'refuses a chain of over 100 stages',
    { tokenizer: 'keyword', filter: Array(100).fill('trim') },
    'at most 100 stages',
  ],
]);
