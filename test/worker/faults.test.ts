import { runInDurableObject } from 'cloudflare:test';
import { env } from 'cloudflare:workers';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { indexObject, localTenant, ok, send, terms } from '../support/worker.ts';

const status = async (...request) => (await send(...request)).status;
const stopping = (path) => ({ type: 'stop', stopwords_path: path });
const kept = (index) => terms(`/${index}/_analyze`, { text: 'ash elm' });
const fieldsOf = async (index) => Object.keys((await ok('GET', `/${index}/_mapping`))[index].mappings.properties ?? {});
const count = async (index, query = '') => (await ok('GET', `/${index}/_count${query}`)).count;

/** An index that drops the words of the file of its name, at first `ash`. */
async function indexWithFile(name) {
  await ok('PUT', `/_files/${name}`, 'ash');
  const analyzer = { default: { tokenizer: 'letter', filter: ['noise'] } };
  await ok('PUT', `/${name}`, { settings: { analysis: { filter: { noise: stopping(name) }, analyzer } } });
}

afterEach(() => vi.restoreAllMocks());

describe('when R2 fails', () => {
  // The objects share this isolate, so the fault reaches them too.
  const breakStore = (method) =>
    vi.spyOn(Object.getPrototypeOf(env.STORE), method).mockImplementation(async () => {
      throw new Error('storage is down');
    });

  test.each(['put', 'get'])('in a %s, a file and its index stay as they were', async (method) => {
    const name = `store-${method}`;
    await indexWithFile(name);
    const fault = breakStore(method);
    expect(await status('PUT', `/_files/${name}`, `elm\n${name}`)).toBe(503);
    fault.mockRestore();
    expect([(await send('GET', `/_files/${name}`)).text, await kept(name)]).toEqual(['ash', ['elm']]);
    await ok('PUT', `/_files/${name}`, `elm\n${name}`);
    expect(await kept(name)).toEqual(['ash']);
  });

  test('whatever reads a file or a set is a 503, and the fault is not remembered', async () => {
    await ok('PUT', '/_files/unread', 'oak');
    await ok('PUT', '/_synonyms/unread', { synonyms_set: [{ id: 'a', synonyms: 'oak, holm' }] });
    const requests = [
      ['GET', '/_files/unread'],
      ['GET', '/_synonyms/unread'],
      ['PUT', '/_synonyms/unread/b', { synonyms: 'fir, deal' }],
      ['POST', '/_analyze', { tokenizer: 'letter', filter: [stopping('unread')], text: 'oak' }],
      ['PUT', '/unread', { settings: { analysis: { filter: { noise: stopping('unread') } } } }],
    ];
    const fault = breakStore('get');
    for (const request of requests) expect(await status(...request), request[1]).toBe(503);
    fault.mockRestore();
    expect((await ok('GET', '/_synonyms/unread')).count).toBe(1);
    for (const request of requests) await ok(...request);
  });
});

describe.each(['before', 'after'])('a reset %s the transaction', (moment) => {
  /** Resets the object at its next transaction, and tells whether that has come. */
  async function resetInNextWrite(stub) {
    const reset = { happened: false };
    await runInDurableObject(stub, (_, state) => {
      const transact = state.storage.transactionSync.bind(state.storage);
      state.storage.transactionSync = (work) => {
        if (moment === 'after') transact(work);
        reset.happened = true;
        state.abort('reset in mid-write');
      };
    });
    return reset;
  }

  test.each([
    ['tenant', localTenant],
    ['index', indexObject],
  ])('of the %s changes a file and its index together or not at all', async (kind, objectOf) => {
    const name = `${kind}-${moment}`;
    await indexWithFile(name);
    const reset = await resetInNextWrite(await objectOf(name));
    const answer = await status('PUT', `/_files/${name}`, 'elm');
    expect(reset.happened).toBe(true);
    expect([
      [200, 'elm', ['ash']],
      [503, 'elm', ['ash']],
      [503, 'ash', ['elm']],
    ]).toContainEqual([answer, (await send('GET', `/_files/${name}`)).text, await kept(name)]);
    await ok('PUT', `/${name}/_mapping`, { properties: { next: { type: 'text' } } });
    expect(await fieldsOf(name)).toEqual(['next']);
  });

  test('of the index stores a document whole or not at all', async () => {
    const name = `documents-${moment}`;
    const document = { first: 'tide', last: 'mark' };
    await ok('PUT', `/${name}/_doc/1`, document);
    const reset = await resetInNextWrite(await indexObject(name));
    expect([await status('PUT', `/${name}/_doc/2`, document), reset.happened]).toEqual([503, true]);
    await ok('PUT', `/${name}/_doc/3`, document);
    const total = (await status('GET', `/${name}/_doc/2`)) === 200 ? 3 : 2;
    for (const query of ['', '?q=first:tide', '?q=last:mark']) expect(await count(name, query)).toBe(total);
  });
});

test('a writer whose answer was lost can see at once that its change was made', async () => {
  await ok('PUT', '/_files/lost', 'old');
  const change = async (...call) => {
    await localTenant().change(...call);
    throw Object.assign(new Error('connection lost'), { retryable: true });
  };
  const bindings = { TENANT: { getByName: () => ({ change }) } };
  expect(await status('PUT', '/_files/lost', 'new', { bindings })).toBe(503);
  expect((await send('GET', '/_files/lost')).text).toBe('new');
});

test('an index made anew during a write does not get the fields of that write', async () => {
  await ok('PUT', '/reborn');
  const change = async (...call) => {
    await ok('DELETE', '/reborn');
    await ok('PUT', '/reborn');
    return localTenant().change(...call);
  };
  const bindings = { TENANT: { getByName: () => ({ change, lease: (...call) => localTenant().lease(...call) }) } };
  const { json } = await send('PUT', '/reborn/_doc/1', { stray: 'field' }, { bindings });
  expect(json.error.reason).toMatch(/replaced during the request/);
  expect(await fieldsOf('reborn')).toEqual([]);
});

test('fifty writers to one index lose nothing', async () => {
  await ok('PUT', '/crowd', {});
  const writers = Array.from({ length: 50 }, (_, i) => i);
  const [mappers, tuners, indexers] = [0, 1, 2].map((kind) => writers.filter((i) => i % 3 === kind));
  const requests = (i) => [
    ['/crowd/_mapping', { properties: { [`f${i}`]: { type: 'keyword' } } }],
    ['/crowd/_settings?reopen=true', { analysis: { analyzer: { [`a${i}`]: { tokenizer: 'letter' } } } }],
    [`/crowd/_doc/${i}`, { [`f${i}`]: 'tide', shared: 'mark' }],
  ];
  await Promise.all(writers.map((i) => ok('PUT', ...requests(i)[i % 3])));

  expect(new Set(await fieldsOf('crowd'))).toEqual(
    new Set(['shared', ...[...mappers, ...indexers].map((i) => `f${i}`)]),
  );
  for (const i of tuners)
    expect(await terms('/crowd/_analyze', { analyzer: `a${i}`, text: 'A1b' })).toEqual(['A', 'b']);
  for (const i of indexers) expect(await count('crowd', `?q=f${i}:tide`)).toBe(1);
  expect(await count('crowd', '?q=shared:mark')).toBe(indexers.length);
});
