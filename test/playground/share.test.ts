import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../playground/examples.ts';
import { decodeState, encodeState } from '../../playground/share.ts';
import { INITIAL_STATE } from '../../playground/state.ts';

const link = (value: unknown) => `#v1.${deflateSync(JSON.stringify(value)).toString('base64url')}`;

test.each(EXAMPLES)('a link brings back $title', async (example) => {
  const state = { ...INITIAL_STATE, ...example.state };
  expect(await decodeState(await encodeState(state))).toEqual(state);
});

test('what a link lacks takes its initial value, and what is unknown is dropped', async () => {
  expect(await decodeState(link({ view: 'lint', match: { query: '\ud800' }, other: 1 }))).toEqual({
    ...INITIAL_STATE,
    view: 'lint',
    match: { ...INITIAL_STATE.match, query: '\ud800' },
  });
});

test.each([
  ['another version', link({}).replace('v1', 'v9')],
  ['no base64', '#v1.%%%'],
  ['its end cut off', link(INITIAL_STATE).slice(0, -9)],
  ['no object', link(null)],
  ['an unknown view', link({ view: 'constructor' })],
  ['a number for a text', link({ analyze: { text: 1 } })],
  [
    'a broken chain',
    link({ analyze: { analyzer: { char_filter: [], tokenizer: { definition: 'letter' }, filter: [null] } } }),
  ],
  ['a broken file', link({ index: { files: [{ path: 'a' }] } })],
  ['too much in it', link({ analyze: { text: 'a'.repeat(3_000_000) } })],
])('a link with %s holds no state', async (_, fragment) => {
  expect(await decodeState(fragment)).toBeUndefined();
});

test('makes no link that it could not open', async () => {
  const analyze = { text: 'a'.repeat(3_000_000), analyzer: 'standard' };
  await expect(encodeState({ ...INITIAL_STATE, analyze })).rejects.toThrow('at most 2 MiB');
});
