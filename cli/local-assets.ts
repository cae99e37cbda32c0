import { extname } from 'node:path';
import { type Request, Response } from 'miniflare';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
]);

/**
 * The ASSETS binding under `npm start`. Miniflare's own would put a proxy and a router before every request to the
 * API. The playground is bundled when it is first asked for, so it adds nothing to the time to start.
 */
export function localAssets(): (request: Request) => Promise<Response> {
  let files: Promise<Map<string, string>> | undefined;
  return async ({ url }) => {
    files ??= import('./playground-bundle.ts').then(({ bundlePlayground }) => bundlePlayground());
    const { pathname } = new URL(url);
    const text = (await files).get(pathname);
    if (text === undefined) return new Response(null, { status: 404 });
    return new Response(text, { headers: { 'content-type': TYPES.get(extname(pathname)) ?? 'text/plain' } });
  };
}
