import { expect, onTestFinished, test, vi } from 'vitest';
import { PACK_FOLDER } from '../../../cli/pack-files.ts';
import { createAnalyzer, httpChunks } from '../../../engine/index.ts';
import { takingTurns } from '../../../engine/library/turns.ts';
import { serveFolder } from '../../support/file-server.ts';

// The library's cache is shared, so each test has a pack that no other test of the library loads.
async function termsOf(options, url, text) {
  const { analyze } = await createAnalyzer({ ...options, chunks: httpChunks(url) });
  const answers = await Promise.all(Array.from({ length: 50 }, () => analyze(text)));
  for (const answer of answers) expect(answer).toEqual(answers[0]);
  return answers[0].map(({ token }) => token);
}

test("a crowd of cold calls reads each range once, and keeps the base URL's query", async () => {
  const { url, sent } = await serveFolder(PACK_FOLDER);
  expect(await termsOf({ analyzer: 'nori' }, new URL(`${url}/?key=1`), '서울에서')).toEqual(['서울']);
  expect(new Set(sent.map(({ status, search }) => status + search))).toEqual(new Set(['206?key=1']));
  expect(new Set(sent.map(({ pathname, range }) => pathname + range)).size).toBe(sent.length);
});

test('a server that ignores Range sends the pack once', async () => {
  const { url, sent } = await serveFolder(PACK_FOLDER, { ranges: false });
  expect(await termsOf({ tokenizer: 'smartcn_tokenizer' }, url, '我们学习')).toEqual(['我们', '学习']);
  expect(sent).toMatchObject([{ status: 200 }]);
});

test('faults name their cause, and the same analyzer works once they have passed', async () => {
  let alter: (bytes: Buffer) => Buffer | undefined;
  const { url } = await serveFolder(PACK_FOLDER, { ranges: false, alter: (bytes) => alter(bytes) });
  const { analyze } = await createAnalyzer({ tokenizer: 'keyword', filter: ['kstem'], chunks: httpChunks(url) });
  for (const [fault, reason] of [
    [() => undefined, /\[kstem\] could not be read from http.*\.pack: the server answered 404/],
    [() => Buffer.from('<!doctype html>'), 'what came is not a pack'],
    [(bytes) => bytes.subarray(0, 20), 'is corrupt'],
  ]) {
    alter = fault;
    await expect(analyze('herons')).rejects.toThrow(reason);
  }
  alter = (bytes) => bytes;
  expect(await analyze('herons')).toMatchObject([{ token: 'heron' }]);
});

test('a failed fetch is an AnalysisError that keeps the query to itself', async () => {
  const attempt = termsOf({ tokenizer: 'thai' }, 'no-url?secret', 'ภาษาไทย');
  await expect(attempt).rejects.toMatchObject({ name: 'AnalysisError', status: 503, cause: expect.any(TypeError) });
  await expect(attempt).rejects.not.toThrow('secret');
});

test('a turn that never ends is passed over', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const inTurn = takingTurns();
  const batch = vi.fn(async () => {});
  inTurn({ id: 'a' }, () => new Promise(() => {}));
  inTurn({ id: 'a' }, batch);
  await vi.advanceTimersByTimeAsync(1000);
  expect(batch).not.toHaveBeenCalled();
  await vi.runAllTimersAsync();
  expect(batch).toHaveBeenCalledOnce();
});
