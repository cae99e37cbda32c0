import { runDurableObjectAlarm, runInDurableObject } from 'cloudflare:test';
import { env } from 'cloudflare:workers';
import { expect, test } from 'vitest';
import { localTenant, ok, send, terms } from '../support/worker.ts';

const stopping = (path) => ({ tokenizer: 'whitespace', filter: [{ type: 'stop', stopwords_path: path }] });
const text = 'café thé eau';

test('stores, lists, returns and deletes a file', async () => {
  const bytes = new Uint8Array([0xef, 0xbb, 0xbf, 0x61, 0x0d, 0x0a]);
  expect(await ok('PUT', '/_files/lists/a%20b.txt', bytes)).toMatchObject({ result: 'created', path: 'lists/a b.txt' });
  expect((await ok('GET', '/_files')).files).toContainEqual(
    expect.objectContaining({ path: 'lists/a b.txt', size: 6 }),
  );
  expect((await send('GET', '/_files/lists/a%20b.txt')).bytes).toEqual(bytes);
  await ok('DELETE', '/_files/lists/a%20b.txt');
  expect((await send('GET', '/_files/lists/a%20b.txt')).status).toBe(404);
});

test('a request follows the latest version of its file', async () => {
  await ok('PUT', '/_files/drinks.txt', 'café');
  expect(await terms('/_analyze', { ...stopping('./drinks.txt'), text })).toEqual(['thé', 'eau']);
  await ok('PUT', '/_files/drinks.txt', 'eau');
  expect(await terms('/_analyze', { ...stopping('./drinks.txt'), text })).toEqual(['café', 'thé']);
  await ok('DELETE', '/_files/drinks.txt');
  expect((await send('POST', '/_analyze', { ...stopping('./drinks.txt'), text })).status).toBe(400);
});

test('a legacy encoding is refused with its line, and read once it is named', async () => {
  const latin1 = Uint8Array.from('eau\nth\xe9', (character) => character.charCodeAt(0));
  expect((await send('PUT', '/_files/old.txt', latin1)).json.error.reason).toMatch(/line 2.*charset/);
  await ok('PUT', '/_files/old.txt?charset=windows-1252', latin1);
  await ok('PUT', '/_files/typed.txt', latin1, { headers: { 'content-type': 'text/plain; charset=ISO-8859-1' } });
  for (const path of ['old.txt', 'typed.txt'])
    expect(await terms('/_analyze', { ...stopping(path), text })).toEqual(['café']);
});

test('an index takes a new version at once, unless it would break, and a file in use stays', async () => {
  await ok('PUT', '/_files/marks.txt', '& => and');
  const char_filter = { marks: { type: 'mapping', mappings_path: 'marks.txt' } };
  const analyzer = { default: { char_filter: ['marks'], tokenizer: 'standard' } };
  await ok('PUT', '/menu', { settings: { analysis: { char_filter, analyzer } } });
  expect(await terms('/menu/_analyze', { text: 'a & b' })).toEqual(['a', 'and', 'b']);

  expect((await ok('PUT', '/_files/marks.txt', '& => et')).reloaded_indices).toEqual(['menu']);
  expect((await send('PUT', '/_files/marks.txt', '& => und\nno arrow')).json.error.reason).toMatch(/\[menu\].*line 2/);
  expect((await send('DELETE', '/_files/marks.txt')).json.error.reason).toContain('in use by [menu]');
  expect(await terms('/menu/_analyze', { text: 'a & b' })).toEqual(['a', 'et', 'b']);
  expect((await send('GET', '/_files/marks.txt')).text).toBe('& => et');
});

test('a path cannot leave the config folder', async () => {
  expect((await send('PUT', '/_files/a%2F..%2F..%2Fb', 'x')).status).toBe(400);
  expect((await send('POST', '/_analyze', { ...stopping('../b'), text })).json.error.reason).toContain('config folder');
});

test('old versions leave R2, and content that another path shares stays', async () => {
  await ok('PUT', '/_files/twin-a.txt', 'shared');
  await ok('PUT', '/_files/twin-b.txt', 'shared');
  await ok('PUT', '/_files/twin-a.txt', 'alone');
  await runInDurableObject(localTenant(), (_, { storage }) => void storage.sql.exec('UPDATE leftovers SET since = 0'));
  await runDurableObjectAlarm(localTenant());
  const kept = new Set((await ok('GET', '/_files')).files.map(({ sha256 }) => `tenants/_local/${sha256}`));
  expect(new Set((await env.STORE.list({ prefix: 'tenants/' })).objects.map(({ key }) => key))).toEqual(kept);
  expect((await send('GET', '/_files/twin-b.txt')).text).toBe('shared');
});
