import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { onTestFinished } from 'vitest';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

/** Serves a folder until the test ends. `sent` lists the answers, and `alter` may change a file's bytes. */
export async function serveFolder(folder, { ranges = true, alter = (bytes) => bytes } = {}) {
  const sent = [];
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost');
    const file = await readFile(join(folder, pathname)).then(alter, () => undefined);
    const range = file && ranges && /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? '');
    const body = range ? file.subarray(Number(range[1]), Number(range[2]) + 1) : file;
    const status = range ? 206 : file ? 200 : 404;
    sent.push({ pathname, search, range: request.headers.range, status, length: body?.length });
    if (range) response.setHeader('content-range', `bytes ${range[1]}-${range[2]}/${file.length}`);
    response.writeHead(status, { 'content-type': TYPES[extname(pathname)] ?? 'application/octet-stream' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, sent };
}
