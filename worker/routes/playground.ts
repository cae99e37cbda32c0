import { quote } from '../../engine/errors.ts';
import type { Exchange } from '../http/exchange.ts';
import { reply } from '../http/reply.ts';
import type { Route } from '../http/route.ts';
import { notFound } from '../storage/refusal.ts';

const PLAYGROUND = '/_playground';

/** The page shows users' text and may hold their key, so it runs only its own script and talks only to this origin. */
const PAGE_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  // The files keep their names from one release to the next.
  'cache-control': 'no-cache',
};

/** Java's HttpURLConnection asks for HTML too, and then for GIFs, which no browser does. */
const BROWSER_ACCEPT = /^text\/html(?!, image\/gif)/;

/** Sends a browser on to the playground. One that adds a parameter, such as `?pretty`, wants the API's answer. */
export function redirectBrowser(exchange: Exchange): Response | undefined {
  if (exchange.hasQuery || !BROWSER_ACCEPT.test(exchange.request.headers.get('accept') ?? '')) return undefined;
  const response = reply(exchange, null, 'text/plain', 302);
  response.headers.set('location', PLAYGROUND);
  return response;
}

async function serveFile(exchange: Exchange): Promise<Response> {
  const { env, request } = exchange;
  const url = new URL(request.url);
  const name = url.pathname.slice(PLAYGROUND.length + 1) || 'index.html';
  url.pathname = `/${name}`;
  const known = request.headers.get('if-none-match');
  const file = await env.ASSETS.fetch(url, { headers: known === null ? {} : { 'if-none-match': known } });
  if (file.status === 404) {
    throw notFound(`the playground has no file ${quote(name)}`);
  }
  const response = reply(exchange, file.body, file.headers.get('content-type') ?? 'text/plain', file.status);
  const tag = file.headers.get('etag');
  if (tag !== null) response.headers.set('etag', tag);
  for (const [header, value] of Object.entries(PAGE_HEADERS)) response.headers.set(header, value);
  return response;
}

export const playgroundRoutes: Route[] = [
  {
    summary: 'Serves the playground, a page for trying analyzers in a browser.',
    methods: ['GET'],
    paths: [PLAYGROUND, `${PLAYGROUND}/{path}`],
    access: 'public',
    handle: serveFile,
  },
];
