import { afterAll, expect, test } from 'vitest';
import { startServer } from '../../cli/server.ts';

const server = await startServer({ port: 0, isolates: 2 });
afterAll(server.stop);

async function call(url, method, path, body) {
  const response = await fetch(url + path, { method, body: typeof body === 'string' ? body : JSON.stringify(body) });
  expect(response.ok).toBe(true);
  return response.json();
}

test('neither of two Worker instances answers from the old synonyms once a change is acknowledged', async () => {
  const [first, second] = server.urls;
  const putSet = (url, word) =>
    call(url, 'PUT', '/_synonyms/colours', { synonyms_set: [{ synonyms: `sea => ${word}` }] });
  const putFile = (url, word) => call(url, 'PUT', '/_files/colours.txt', `sky => ${word}`);
  const colours = async (url) =>
    (await call(url, 'POST', '/paint/_analyze', { text: 'sea sky' })).tokens.map(({ token }) => token);

  await putSet(first, 'blue');
  await putFile(first, 'blue');
  const filter = {
    set: { type: 'synonym', synonyms_set: 'colours' },
    file: { type: 'synonym', synonyms_path: 'colours.txt' },
  };
  const analyzer = { default: { tokenizer: 'standard', filter: ['set', 'file'] } };
  await call(first, 'PUT', '/paint', { settings: { analysis: { filter, analyzer } } });

  // Steady traffic keeps both leases fresh while the changes are made.
  let busy = true;
  const traffic = server.urls.map(async (url) => {
    while (busy) await colours(url);
  });
  try {
    expect(await colours(second)).toEqual(['blue', 'blue']);
    await putSet(first, 'green');
    expect(await Promise.all(server.urls.map(colours))).toEqual(Array(2).fill(['green', 'blue']));
    await putFile(second, 'grey');
    expect(await Promise.all(server.urls.map(colours))).toEqual(Array(2).fill(['green', 'grey']));
  } finally {
    busy = false;
    await Promise.all(traffic);
  }
});
