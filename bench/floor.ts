import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import type { Server } from '../cli/server.ts';
import { buildWorker } from '../cli/worker-build.ts';

const SPLIT = `function split({ text }) {
  let offset = 0;
  const tokens = text.split(' ').map((token, position) => {
    const start = offset;
    offset += token.length + 1;
    return { token, start_offset: start, end_offset: offset - 1, type: 'word', position };
  });
  return JSON.stringify({ tokens });
}`;

/** Workers that only split on spaces. */
export const FLOORS = {
  /** What workerd costs before any of our code runs. */
  bare: `${SPLIT}
export default {
  async fetch(request) {
    return new Response(split(await request.json()), { headers: { 'content-type': 'application/json' } });
  },
};`,
  /** With the calls into workerd that our API cannot do without, and none of our logic. */
  dressed: `${SPLIT}
const decoder = new TextDecoder('utf-8', { fatal: true });
const headers = new Headers({
  'content-type': 'application/json; charset=UTF-8',
  'x-elastic-product': 'Elasticsearch',
  'server-timing': 'chunk-reads;desc="0", chunk-hits;desc="0", analyzer;desc="hit"',
});
export default {
  async fetch(request) {
    const { method, url, headers: given } = request;
    const isRefused = given.get('origin') || given.get('content-encoding') || given.get('content-length') > 1e6;
    if (isRefused || method !== 'POST' || !url) return new Response(null, { status: 400 });
    const body = split(JSON.parse(decoder.decode(await request.arrayBuffer())));
    headers.set('x-request-id', crypto.randomUUID());
    return new Response(body, { headers });
  },
};`,
};

export async function startFloor(script: string): Promise<Pick<Server, 'url' | 'stop'>> {
  const { compatibilityDate, compatibilityFlags } = (await buildWorker()).options;
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      port: 0,
      modules: true,
      script,
      compatibilityDate,
      compatibilityFlags,
      unsafeDirectSockets: [{ host: '127.0.0.1', port: 0 }],
    }),
  );
  return { url: (await miniflare.unsafeGetDirectURL()).origin, stop: () => miniflare.dispose() };
}
