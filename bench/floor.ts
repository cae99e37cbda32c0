import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import type { Server } from '../cli/server.ts';
import { buildWorker } from '../cli/worker-build.ts';

const SCRIPT = `export default {
  async fetch(request) {
    const { text } = await request.json();
    let offset = 0;
    const tokens = text.split(' ').map((token, position) => {
      const start = offset;
      offset += token.length + 1;
      return { token, start_offset: start, end_offset: offset - 1, type: 'word', position };
    });
    return new Response(JSON.stringify({ tokens }), { headers: { 'content-type': 'application/json' } });
  },
};`;

/** A Worker that only splits on spaces: what workerd costs before any of our code runs. */
export async function startFloor(): Promise<Pick<Server, 'url' | 'stop'>> {
  const { compatibilityDate, compatibilityFlags } = (await buildWorker()).options;
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      cf: false,
      port: 0,
      modules: true,
      script: SCRIPT,
      compatibilityDate,
      compatibilityFlags,
      unsafeDirectSockets: [{ host: '127.0.0.1', port: 0 }],
    }),
  );
  return { url: (await miniflare.unsafeGetDirectURL()).origin, stop: () => miniflare.dispose() };
}
