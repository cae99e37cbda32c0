import { expect, test } from 'vitest';
import { runRequest } from './engine.ts';

/** With REFERENCE=<url of a cluster>, the tables are put to that cluster, which checks the expected values. */
const reference = process.env.REFERENCE;

async function askReference(body) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${reference}/_analyze`, { method: 'POST', headers, body: JSON.stringify(body) });
  const json = await response.json();
  if (!response.ok) throw new Error(JSON.stringify(json));
  return json;
}

/** A token as `term start-end type @position`, with `+n` for a position length above 1. */
export function showToken({ token, start_offset, end_offset, type, position, positionLength = 1 }) {
  return `${token} ${start_offset}-${end_offset} ${type} @${position}${positionLength > 1 ? `+${positionLength}` : ''}`;
}

function table(rows, show) {
  for (const [behaviour, request, expected, context = {}] of rows) {
    const local = context.files || context.settings || context.oursOnly;
    test.skipIf(reference && local)(behaviour, async () => {
      const response = await (reference ? askReference(request) : runRequest(request, context));
      expect(show(response)).toEqual(expected);
    });
  }
}

// A row is [behaviour, request, expected, context?]. The context may hold `settings`, `files`, and `oursOnly` for
// what the reference lacks.

/** Rows that expect the terms. */
export const expectTerms = (rows) => table(rows, ({ tokens }) => tokens.map(({ token }) => token));

/** Rows that expect whole tokens, written as `showToken` writes them. */
export const expectTokens = (rows) => table(rows, ({ tokens }) => tokens.map(showToken));

/** Rows that expect the last stage of `explain`: each token's term and the attributes that the request asks for. */
export const expectAttributes = (rows) =>
  table(
    rows.map(([behaviour, request, ...rest]) => [behaviour, { ...request, explain: true }, ...rest]),
    ({ detail }) =>
      (detail.analyzer ?? detail.tokenfilters.at(-1) ?? detail.tokenizer).tokens.map(
        ({ start_offset, end_offset, type, position, ...rest }) => rest,
      ),
  );

/** Rows that expect a 4xx whose reason holds this text or matches this pattern. */
export function expectRefusals(rows) {
  for (const [behaviour, request, reason, context] of rows) {
    test(behaviour, async () => {
      const error = await runRequest({ text: 'a', ...request }, context).catch((thrown) => thrown);
      expect(error).toMatchObject({ name: 'AnalysisError', status: 400 });
      expect(error.message).toMatch(reason);
    });
  }
}
