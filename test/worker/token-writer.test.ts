import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeTokens } from '../../worker/http/token-writer.ts';
import { ok } from '../support/worker.ts';

const written = (tokens) => new TextDecoder('utf-8', { fatal: true }).decode(writeTokens(tokens));
const unit = fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.constantFrom(0x22, 0x5c, 0x7ff, 0x800, 0xd83d, 0xde00));
const text = fc.array(unit, { maxLength: 8 }).map((units) => String.fromCharCode(...units));
const number = fc.oneof(fc.integer({ min: -1, max: 1001 }), fc.integer(), fc.maxSafeInteger());
const token = fc
  .tuple(text, number, number, fc.oneof(fc.constantFrom('word', '<NUM>', ''), text), number, fc.option(fc.nat()))
  .map(([token, start_offset, end_offset, type, position, positionLength]) => ({
    ...{ token, start_offset, end_offset, type, position },
    ...(positionLength !== null && { positionLength }),
  }));

test('the bytes are those of JSON.stringify', () => {
  const sameBytes = (tokens) => {
    expect(written(tokens)).toBe(JSON.stringify({ tokens }));
  };
  fc.assert(fc.property(fc.array(token, { minLength: 1 }), sameBytes), { seed: 7, numRuns: 500 });
});

test('every number of up to four digits is written, alone and as the end of a longer one', () => {
  const tokens = Array.from({ length: 10_000 }, (_, i) => ({
    ...{ token: '', start_offset: i, end_offset: 10_000 + i },
    ...{ type: '😀\x7f'.repeat(i >> 10), position: 1e8 + i },
  }));
  expect(written(tokens)).toBe(JSON.stringify({ tokens }));
});

test('an answer may outgrow the shared buffer, and a later one leaves its response alone', async () => {
  const page = (term, length) =>
    Array.from({ length }, (_, i) => ({ token: term, start_offset: i, end_offset: i, type: 'word', position: i }));
  const pages = [page('small', 3), page('\u0001'.repeat(50), 5000), page('later', 2)];
  const responses = pages.map((tokens) => new Response(writeTokens(tokens)));
  const answers = await Promise.all(responses.map((response) => response.text()));
  expect(answers).toEqual(pages.map((tokens) => JSON.stringify({ tokens })));
});

test('a page is the same with and without a query string', async () => {
  const body = { tokenizer: 'whitespace', filter: ['shingle'], text: 'a "quoted" 東京 😀 \\ '.repeat(20) };
  expect(await ok('POST', '/_analyze', body)).toEqual(await ok('POST', '/_analyze?pretty', body));
});
