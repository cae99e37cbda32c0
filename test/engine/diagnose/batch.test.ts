import { expect, test } from 'vitest';
import { batch } from '../../../engine/diagnose/batch.ts';
import { emptyWorkspace } from '../../support/workspace.ts';

const outcomes = async (body) =>
  (await batch(body, emptyWorkspace())).responses.map(
    ({ tokens, error }) => tokens?.map(({ token }) => token) ?? error.type,
  );

const INDEX = {
  settings: {
    analysis: {
      filter: { few: { type: 'stop', stopwords_path: 'few.txt' } },
      analyzer: { mine: { tokenizer: 'letter', filter: ['few'] } },
    },
  },
  mappings: { properties: { note: { type: 'text', analyzer: 'mine' } } },
  files: { 'few.txt': 'ash' },
};

test('gives a result or an error for each request', async () => {
  expect(await outcomes({ requests: [{ text: 'Ash' }, { analyzer: 'nope', text: 'a' }, 7, { text: 'Elm' }] })).toEqual([
    ['ash'],
    'illegal_argument_exception',
    'x_content_parse_exception',
    ['elm'],
  ]);
});

test('a whole index may be given inline, and one request may lay its own parts over it', async () => {
  const request = { field: 'note', text: 'ash elm' };
  const retyped = { analysis: { filter: { few: { type: 'uppercase' } } } };
  const requests = [request, { ...request, files: { 'few.txt': 'elm' } }, { ...request, settings: retyped }];
  expect(await outcomes({ ...INDEX, requests })).toEqual([['elm'], ['ash'], ['ASH', 'ELM']]);
});

test('the requests share one budget', async () => {
  const costly = { tokenizer: 'keyword', filter: Array(30).fill('trim'), text: 'a'.repeat(1_000_000) };
  expect((await outcomes({ requests: [costly, costly, costly] })).map(Array.isArray)).toEqual([true, true, false]);
});
