import { expect, test } from 'vitest';
import { startServer } from '../../cli/server.ts';
import { send, temporaryDirectory, termsOf } from '../support/server.ts';

const FILE = '/_files/analysis/noise.txt';
const NOISE = 'um\nerm\n';
const analysis = {
  filter: { noise: { type: 'stop', stopwords_path: 'analysis/noise.txt' } },
  analyzer: { spoken: { tokenizer: 'whitespace', filter: ['noise'] } },
};

async function withServer(dataDirectory, use) {
  const { url, stop } = await startServer({ port: 0, dataDirectory });
  await use(url).finally(stop);
}

async function fill(url) {
  const file = await send(url, 'PUT', FILE, { body: NOISE, headers: { 'content-type': 'text/plain' } });
  expect(file.status).toBeLessThan(300);
  expect((await send(url, 'PUT', '/transcripts', { body: { settings: { analysis } } })).status).toBe(200);
}

test('indices and files survive a restart', async () => {
  const dataDirectory = temporaryDirectory();
  await withServer(dataDirectory, fill);
  await withServer(dataDirectory, async (url) => {
    expect((await send(url, 'GET', FILE)).text).toBe(NOISE);
    const body = { analyzer: 'spoken', text: 'um turn erm left' };
    expect(termsOf(await send(url, 'GET', '/transcripts/_analyze', { body }))).toEqual(['turn', 'left']);
  });
});

test('servers with different data directories share nothing', async () => {
  await withServer(temporaryDirectory(), async (first) => {
    await fill(first);
    await withServer(temporaryDirectory(), async (second) => {
      expect((await send(second, 'GET', FILE)).status).toBe(404);
      expect((await send(second, 'GET', '/transcripts')).status).toBe(404);
    });
  });
});
