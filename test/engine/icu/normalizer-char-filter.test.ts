import { expect, test } from 'vitest';
import { runRequest } from '../../support/engine.ts';
import { expectRefusals, expectTerms, expectTokens } from '../../support/examples.ts';

const chain = (options, tokenizer = 'keyword') => ({
  char_filter: [{ type: 'icu_normalizer', ...options }],
  tokenizer,
});
const units = { type: 'ngram', min_gram: 1, max_gram: 1 };

expectTerms([
  ['folds case and compatibility forms by default', { ...chain({}), text: 'Ｇroße ﬁ\u00adsche' }, ['grosse fische']],
  ['composes under nfc, and no more', { ...chain({ name: 'nfc' }), text: 'E\u0301ﬁ' }, ['Éﬁ']],
  ['decomposes and orders marks', { ...chain({ name: 'nfc', mode: 'decompose' }), text: 'ê\u0323' }, ['e\u0323\u0302']],
  ['spells out a syllable', { ...chain({ name: 'nfkc', mode: 'decompose' }), text: '숲' }, ['\u1109\u116e\u11c1']],
  ['composes under a mode that it does not know', { ...chain({ mode: 'DECOMPOSE' }), text: 'e\u0301' }, ['é']],
  ['leaves what is outside its set', { ...chain({ unicode_set_filter: '[^ßÖ]' }), text: 'GRÖßE' }, ['grÖße']],
]);

expectTokens([
  [
    'leads tokens back to the input',
    { ...chain({}, 'whitespace'), text: 'ﬂe\u0301e ㎏ oak' },
    ['flée 0-4 word @0', 'kg 5-6 word @1', 'oak 7-10 word @2'],
  ],
  [
    'maps extra units to the first unit of their piece',
    { ...chain({}, units), text: 'ﬃ\u0316' },
    ['f 0-0 word @0', 'f 0-0 word @1', 'i 0-1 word @2', '\u0316 1-2 word @3'],
  ],
  [
    'composes across the end of a read',
    { ...chain({}, 'whitespace'), text: `${' '.repeat(127)}e\u0301 elm` },
    ['é 127-129 word @0', 'elm 130-133 word @1'],
  ],
  [
    'keeps a surrogate pair whole at the end of a read',
    { ...chain({}, 'whitespace'), text: `${' '.repeat(127)}𝐀 elm` },
    ['a 127-129 word @0', 'elm 130-133 word @1'],
  ],
  [
    'counts text that it deletes whole',
    { ...chain({}, 'whitespace'), text: ['\u00ad\u00ad', 'ash'] },
    ['ash 3-6 word @100'],
  ],
]);

test('explain shows its first piece only, and later char filters at work on that', async () => {
  const char_filter = ['icu_normalizer', { type: 'mapping', mappings: ['e=>E'] }];
  const { detail } = await runRequest({ char_filter, tokenizer: 'keyword', text: 'red Beech', explain: true });
  expect(detail.charfilters.map(({ filtered_text }) => filtered_text)).toEqual([['red '], ['rEd ']]);
  expect(detail.tokenizer.tokens[0].token).toBe('rEd bEEch');
});

expectRefusals([
  ['refuses an unknown form', chain({ name: 'nfd' }), '[name] cannot be [nfd]'],
  ['refuses a broken set', chain({ unicode_set_filter: '[a-' }), '[unicode_set_filter]'],
]);
