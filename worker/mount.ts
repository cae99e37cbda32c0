// `edge-analyze/worker`: the API as a Hono app, and its Durable Objects, for another Worker to mount and export.
import { Hono } from 'hono';
import { AnalysisError, invalid, quote } from '../engine/errors.ts';
import { app } from './app.ts';
import type { Env as ServiceEnv } from './env.ts';

export { Index } from './indices/index-object.ts';
export { Tenant } from './tenants/tenant-object.ts';
export { app };

/** The bindings and variables that the mounting Worker provides. */
export type Env = Omit<ServiceEnv, 'ASSETS'>;

const PREFIX = /^(?:\/[\w~-][\w.~-]*)*$/;

/** Takes the place of `ASSETS`, which in another Worker holds that Worker's own files. */
const NO_PLAYGROUND = {
  fetch() {
    const reason = 'a mounted app has no playground; run npx edge-analyze serve for one';
    throw new AnalysisError('resource_not_found_exception', reason, 404);
  },
} as unknown as Fetcher;

/**
 * A Hono app that answers everything under a prefix as the service does at its root, but for the playground.
 *
 * @example
 * export { Index, Tenant } from 'edge-analyze/worker';
 * export default new Hono().get('/', home).route('/', appAt('/search'));
 */
export function appAt(prefix: string): Hono<{ Bindings: Env }> {
  const base = String(prefix).replace(/\/$/, '');
  if (!PREFIX.test(base)) throw invalid(`the prefix must be a plain path such as [/search], not ${quote(base)}`);
  const depth = base.split('/').length;
  // The context comes from the mounting Worker's own copy of Hono, so only its plainest members are used.
  return new Hono<{ Bindings: Env }>().all(`${base}/*`, async ({ req, env, executionCtx }) => {
    const url = new URL(req.url);
    url.pathname = `/${url.pathname.split('/').slice(depth).join('/')}`;
    const request = new Request(url, req.raw);
    const isDescription = url.pathname === '/_openapi.json' && request.method === 'GET';
    // The root would send a browser on to the playground, and the description is read below as plain JSON.
    if (url.pathname === '/' && request.headers.get('accept')?.startsWith('text/html'))
      request.headers.delete('accept');
    if (isDescription) request.headers.delete('accept');
    const response = await app.fetch(request, { ...env, ASSETS: NO_PLAYGROUND }, executionCtx);
    return isDescription && response.ok && base !== '' ? withServer(response, base) : response;
  });
}

async function withServer(response: Response, url: string): Promise<Response> {
  if (!response.headers.get('content-type')?.includes('json')) return response;
  const description = await response.json<{ servers?: unknown }>();
  description.servers &&= [{ url }];
  return new Response(JSON.stringify(description), response);
}
