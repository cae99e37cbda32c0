import { expect, test } from 'vitest';
import { ok, send, terms } from '../support/worker.ts';

const text = 'elms oaks';
const chain = (locale) => ({ tokenizer: 'whitespace', filter: [{ type: 'hunspell', locale }] });

async function upload(locale) {
  await ok('PUT', `/_files/hunspell/${locale}/rules.aff`, 'AF 1\nAF S\nSFX S Y 1\nSFX S 0 s .');
  await ok('PUT', `/_files/hunspell/${locale}/main.dic`, '1\nelm/1');
}

test('a request sees a file that is added to its folder, and then one that is deleted', async () => {
  await upload('aa');
  expect(await terms('/_analyze', { ...chain('aa'), text })).toEqual(['elm', 'oaks']);
  await ok('PUT', '/_files/hunspell/aa/more.dic', '1\noak/1');
  expect(await terms('/_analyze', { ...chain('aa'), text })).toEqual(['elm', 'oak']);
  await ok('DELETE', '/_files/hunspell/aa/more.dic');
  expect(await terms('/_analyze', { ...chain('aa'), text })).toEqual(['elm', 'oaks']);
});

test('an index takes a file that is added to its folder, unless it would break', async () => {
  await upload('bb');
  const filter = { stems: { type: 'hunspell', locale: 'bb' } };
  const analyzer = { default: { tokenizer: 'whitespace', filter: ['stems'] } };
  await ok('PUT', '/trees', { settings: { analysis: { filter, analyzer } } });
  expect(await terms('/trees/_analyze', { text })).toEqual(['elm', 'oaks']);

  expect((await ok('PUT', '/_files/hunspell/bbb/more.dic', '1\noak/1')).reloaded_indices).toEqual([]);
  const refused = await send('PUT', '/_files/hunspell/bb/more.dic', '1\noak/2');
  expect(refused.json.error.reason).toMatch(/\[trees\].*line 2 of \[hunspell\/bb\/more.dic\]/);
  expect((await send('PUT', '/_files/hunspell/bb/second.aff', 'SET UTF-8')).status).toBe(400);
  await ok('PUT', '/_files/hunspell/bb/README', 'Trees.');
  await ok('DELETE', '/_files/hunspell/bb/README');

  expect((await ok('PUT', '/_files/hunspell/bb/more.dic', '1\noak/1')).reloaded_indices).toEqual(['trees']);
  expect(await terms('/trees/_analyze', { text })).toEqual(['elm', 'oak']);
  expect((await send('DELETE', '/_files/hunspell/bb/more.dic')).json.error.reason).toContain('in use by [trees]');
});

test.each([
  ['ISO8859-1', 0xe9, 'é'],
  ['ISO8859-2', 0xb1, 'ą'],
  ['ISO8859-7', 0xe1, 'α'],
  ['ISO8859-9', 0xfd, 'ı'],
  ['ISO8859-13', 0xe0, 'ą'],
  ['ISO8859-14', 0xf0, 'ŵ'],
  ['ISO8859-15', 0xbd, 'œ'],
  ['KOI8-R', 0xc4, 'д'],
  ['KOI8-U', 0xa4, 'є'],
  ['microsoft-cp1251', 0xe4, 'д'],
  ['TIS620-2533', 0xa1, 'ก'],
])('the runtime reads a dictionary in %s', async (encoding, byte, letter) => {
  await ok('PUT', `/_files/hunspell/${encoding}/a.aff`, `SET ${encoding}\nSFX S Y 1\nSFX S 0 s .`);
  await ok('PUT', `/_files/hunspell/${encoding}/a.dic`, Uint8Array.of(0x0a, byte, ...new TextEncoder().encode('/S')));
  expect(await terms('/_analyze', { ...chain(encoding), text: `${letter}s` })).toEqual([letter]);
});
