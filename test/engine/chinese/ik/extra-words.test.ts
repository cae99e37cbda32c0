import { expect, test } from 'vitest';
import { runRequest } from '../../../support/engine.ts';
import { expectRefusals, expectTerms } from '../../../support/examples.ts';

const smart = (text, options) => ({ tokenizer: { type: 'ik_smart', ...options }, text });
const files = {
  'trees.dic': '\ufeff橡榆\r\n\r\n 桦枫 \r\nX杉\n',
  'more.dic': '楠榉',
  'stop.dic': '的\n',
  'empty.dic': '',
};
const settings = {
  analysis: { analyzer: { grove: { type: 'ik_max_word', ext_dict: 'more.dic', ext_stop_words: ['的'] } } },
};

expectTerms([
  ['knows no extra words by default', smart('橡榆'), ['橡', '榆'], { files }],
  ['reads a file', smart('橡榆桦枫', { ext_dict: 'trees.dic' }), ['橡榆', '桦枫'], { files }],
  [
    'reads a list of files',
    smart('橡榆楠榉', { ext_dict: ['trees.dic', 'empty.dic', 'more.dic'] }),
    ['橡榆', '楠榉'],
    { files },
  ],
  ['parts paths at semicolons', smart('橡榆楠榉', { ext_dict: 'trees.dic; more.dic;' }), ['橡榆', '楠榉'], { files }],
  ['leaves the capitals of a file unmatched', smart('X杉', { ext_dict: 'trees.dic' }), ['x', '杉'], { files }],
  ['spells inline words as the text', smart('X杉', { ext_words: ['X杉', ''] }), ['x杉'], { files }],
  [
    'adds stop words to the English ones',
    smart('the 橡的 Elm', { ext_stopwords: 'stop.dic', ext_stop_words: 'Elm' }),
    ['橡'],
    { files },
  ],
  ['gives an analyzer the same options', { analyzer: 'grove', text: '楠榉的' }, ['楠榉'], { files, settings }],
  [
    'keeps them from the other analyzers',
    { analyzer: 'ik_max_word', text: '楠榉的' },
    ['楠', '榉', '的'],
    { files, settings },
  ],
]);

const nested = Array.from({ length: 600 }, (_, i) => 'あ'.repeat(i + 1));

expectRefusals([
  ['refuses a missing file', smart('橡', { ext_dict: 'lost.dic' }), 'there is no file [lost.dic]'],
  ['refuses a remote dictionary', smart('橡', { remote_ext_dict: 'words' }), '[remote_ext_dict] is not supported'],
  ['refuses too many files', smart('橡', { ext_dict: [...'abcdefghijklmnopq'] }), 'at most 16 files'],
  [
    'refuses too many words',
    smart('橡', { ext_stopwords: 'x' }),
    'limit of 200000 words',
    { files: { x: 'k\n'.repeat(200_001) } },
  ],
  ['charges for words nested in each other', smart('あ'.repeat(4000), { ext_words: nested }), 'work limit'],
]);

test('finds words among several hundred thousand', async () => {
  const wordAt = (i) => String.fromCharCode(0xac00 + (i % 3), 0xac00 + (i >> 9), 0xac00 + (i & 511));
  const words = Array.from({ length: 300_000 }, (_, i) => wordAt(i));
  const sample = words.filter((_, i) => i % 997 === 0);
  const { tokens } = await runRequest(smart(sample.join(' '), { ext_dict: 'big.dic' }), {
    files: { 'big.dic': words.join('\n') },
  });
  expect(tokens.map(({ token }) => token)).toEqual(sample);
}, 30_000);
