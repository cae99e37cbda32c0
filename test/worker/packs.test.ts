import { createExecutionContext, runDurableObjectAlarm, runInDurableObject } from 'cloudflare:test';
import { env } from 'cloudflare:workers';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { PACK as NORI } from '../../engine/korean/pack.generated.ts';
import { app } from '../../worker/app.ts';
import { localTenant, ok, send, terms, uploadPacks } from '../support/worker.ts';

const KOREAN = { analyzer: 'nori', text: '바닷가 마을에서 아침마다 갈매기가 울었다' };
const KOREAN_TERMS = ['바닷', '가', '마을', '아침', '갈매기', '울'];

let generation = 0;

/**
 * Bindings that log their calls. The isolate keeps one chunk cache for each byte budget in turn, so a new budget is a
 * cold isolate. `faults` replace methods, and get the real one first.
 */
function coldIsolate({ kv = {}, r2 = {}, cacheBytes = 60_000_000 + generation++ } = {}) {
  const calls = [];
  const watch = (name, real, faults) =>
    new Proxy(
      {},
      {
        get:
          (_, method) =>
          (...args) => {
            calls.push(`${name}.${method}`);
            const call = () => real[method](...args);
            return faults[method] ? faults[method](call, ...args) : call();
          },
      },
    );
  const count = (call) => calls.filter((made) => made === call).length;
  const bindings = {
    CHUNKS: watch('kv', env.CHUNKS, kv),
    STORE: watch('r2', env.STORE, r2),
    PACK_CACHE_BYTES: String(cacheBytes),
  };
  return { calls, count, bindings };
}

const failing = () => Promise.reject(new Error('storage is down'));

beforeAll(() => uploadPacks('kuromoji', 'nori', 'smartcn', 'ik'));
beforeEach(async () => {
  for (const { name } of (await env.CHUNKS.list()).keys) await env.CHUNKS.delete(name);
});

test('a request that uses no dictionary reads nothing', async () => {
  const isolate = coldIsolate();
  await terms('/_analyze', { analyzer: 'english', text: 'gulls crying' }, isolate);
  expect(isolate.calls).toEqual([]);
});

test('chunks come from R2 once, then from memory, and in another isolate from KV', async () => {
  const first = coldIsolate();
  expect(await terms('/_analyze', KOREAN, first)).toEqual(KOREAN_TERMS);
  const reads = first.count('r2.get');
  // KV lacks the pack's index, so it is not asked for the chunks.
  expect([first.count('kv.get'), first.count('kv.put')]).toEqual([1, reads]);

  first.calls.length = 0;
  await terms('/_analyze', KOREAN, first);
  expect(first.calls).toEqual([]);

  const second = coldIsolate();
  expect(await terms('/_analyze', KOREAN, second)).toEqual(KOREAN_TERMS);
  expect(second.calls).toEqual(Array(reads).fill('kv.get'));
});

test('chunks that KV lacks come from R2, and the rest from KV', async () => {
  await terms('/_analyze', KOREAN, coldIsolate());
  const { name } = (await env.CHUNKS.list()).keys.find(({ name }) => name !== NORI.id);
  await env.CHUNKS.delete(name);

  const isolate = coldIsolate();
  expect(await terms('/_analyze', KOREAN, isolate)).toEqual(KOREAN_TERMS);
  expect([isolate.count('r2.get'), isolate.count('kv.put')]).toEqual([1, 1]);
});

test.each(['kuromoji', 'nori', 'smartcn', 'ik_max_word'])(
  'no text makes %s read more than 48 chunks',
  async (analyzer) => {
    const everyRange = Array.from({ length: 4000 }, (_, i) => String.fromCharCode(33 + i * 16))
      .join(' ')
      .toWellFormed();
    const isolate = coldIsolate();
    await terms('/_analyze', { analyzer, text: everyRange }, isolate);
    expect(isolate.count('r2.get')).toBeLessThanOrEqual(48 + 1);
  },
);

test('the compressed bytes are freed once they have served', async () => {
  const buffers = [];
  const put = (real, _id, bytes) => {
    buffers.push(bytes);
    return real();
  };
  await terms('/_analyze', KOREAN, coldIsolate({ kv: { put } }));
  expect(new Set(buffers.map(({ detached }) => detached))).toEqual(new Set([true]));
});

test('a crowd of cold requests reads each chunk once', async () => {
  const alone = coldIsolate({ kv: { get: () => null } });
  await terms('/_analyze', KOREAN, alone);
  const crowd = coldIsolate({ kv: { get: () => null } });
  await Promise.all(Array.from({ length: 20 }, () => terms('/_analyze', KOREAN, crowd)));
  expect(crowd.count('r2.get')).toBe(alone.count('r2.get'));
});

test('a cache that is far too small gives the same tokens', async () => {
  const isolate = coldIsolate({ cacheBytes: 1000 });
  expect(await terms('/_analyze', KOREAN, isolate)).toEqual(KOREAN_TERMS);
  expect(await terms('/_analyze', KOREAN, isolate)).toEqual(KOREAN_TERMS);
});

test('a failing KV falls back to R2', async () => {
  expect(await terms('/_analyze', KOREAN, coldIsolate({ kv: { get: failing, put: failing } }))).toEqual(KOREAN_TERMS);
});

test('a corrupt chunk in KV is read again from R2, and mended', async () => {
  await terms('/_analyze', KOREAN, coldIsolate());
  const [{ name }] = (await env.CHUNKS.list()).keys;
  const sound = new Uint8Array(await env.CHUNKS.get(name, 'arrayBuffer'));
  await env.CHUNKS.put(
    name,
    sound.map((byte, i) => (i === sound.length >> 1 ? ~byte : byte)),
  );

  const isolate = coldIsolate();
  expect(await terms('/_analyze', KOREAN, isolate)).toEqual(KOREAN_TERMS);
  expect(isolate.count('r2.get')).toBe(1);
  expect(new Uint8Array(await env.CHUNKS.get(name, 'arrayBuffer'))).toEqual(sound);
});

test('R2 is asked again after one fault, and a lasting fault is a 503', async () => {
  let faults = 1;
  const flaky = coldIsolate({ r2: { get: (real) => (faults-- > 0 ? failing() : real()) } });
  expect(await terms('/_analyze', KOREAN, flaky)).toEqual(KOREAN_TERMS);
  const down = coldIsolate({ kv: { get: failing }, r2: { get: failing } });
  expect((await send('POST', '/_analyze', KOREAN, down)).status).toBe(503);
});

test('a missing pack is a 503 that says how to upload it', async () => {
  const { json } = await send('POST', '/_analyze', KOREAN, coldIsolate({ r2: { get: async () => null } }));
  expect(json).toMatchObject({ status: 503, error: { reason: expect.stringMatching(/\[nori\].*upload it with/) } });
});

test('a request whose reads never end leaves no other hanging', async () => {
  let abandoned = true;
  const isolate = coldIsolate({ kv: { get: (real) => (abandoned ? new Promise(() => {}) : real()) } });
  const request = new Request('http://localhost/_analyze', { method: 'POST', body: JSON.stringify(KOREAN) });
  void app.fetch(request, { ...env, ...isolate.bindings }, { ...createExecutionContext(), waitUntil() {} });
  while (isolate.calls.length === 0) await scheduler.wait(1);
  abandoned = false;
  expect(await terms('/_analyze', KOREAN, isolate)).toEqual(KOREAN_TERMS);
});

test('a MeCab file is compiled once into a pack, which goes when the file does', async () => {
  const tenantKeys = async () => (await env.STORE.list({ prefix: 'tenants/' })).objects.length;
  await ok('PUT', '/_files/names.csv', '뭉치리,,,,NNP,인명,F,뭉치리,*,*,*,*\n');
  const tokenizer = { type: 'nori_tokenizer', mecab_dictionary: 'names.csv' };
  const isolate = coldIsolate();
  expect(await terms('/_analyze', { tokenizer, text: '뭉치리는' }, isolate)).toEqual(['뭉치리', '는']);
  expect(await terms('/_analyze', { tokenizer, filter: ['trim'], text: '뭉치리를' }, isolate)).toEqual([
    '뭉치리',
    '를',
  ]);
  expect([isolate.count('r2.put'), await tenantKeys()]).toEqual([1, 2]);

  await ok('DELETE', '/_files/names.csv');
  await runInDurableObject(localTenant(), (_, { storage }) => void storage.sql.exec('UPDATE leftovers SET since = 0'));
  await runDurableObjectAlarm(localTenant());
  expect(await tenantKeys()).toBe(0);
});
