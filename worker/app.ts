import { type Context, Hono } from 'hono';
import { AnalysisError, invalid, quote } from '../engine/errors.ts';
import { keepShape } from '../engine/keep-shape.ts';
import { type Env, isKeyless } from './env.ts';
import { admit, checkLocalCaller } from './http/access.ts';
import { type Arrival, Exchange } from './http/exchange.ts';
import { describeFault, logRequest } from './http/observe.ts';
import { reply, replyError, replyJson } from './http/reply.ts';
import { checkParameters, type Method, type Route, routerPath } from './http/route.ts';
import { RememberingRouter } from './http/router.ts';
import { analyzeRoutes } from './routes/analyze.ts';
import { ROUTES } from './routes/index.ts';

const METHODS: readonly Method[] = ['GET', 'POST', 'PUT', 'DELETE'];

/**
 * Every request passes through here, so each gets an answer in Elasticsearch's shape and one line in the log. `path` is
 * the route's pattern, or the request's own path when no route fits.
 */
async function serve(arrival: Arrival, route: Route | undefined, path: string): Promise<Response> {
  const exchange = new Exchange(arrival);
  const start = Date.now();
  let response: Response;
  let error: string | undefined;
  let fault: string | undefined;
  try {
    const answer = await (route ? follow(route, exchange) : answerUnrouted(exchange, path));
    const written = answer instanceof Response ? answer : replyJson(exchange, answer);
    response = written instanceof Promise ? await written : written;
  } catch (thrown) {
    if (thrown instanceof AnalysisError) error = thrown.type;
    else fault = describeFault(thrown);
    response = await replyError(exchange, thrown);
  }
  const { id, env, tenant, packs } = exchange;
  const line = {
    id,
    method: arrival.method,
    route: route && path,
    status: response.status,
    tenant: tenant?.name,
    ms: Date.now() - start,
    chunk_reads: packs.reads,
    chunk_hits: packs.hits,
    error,
    fault,
  };
  logRequest(env, line, exchange);
  // One that has waited for chunks holds on to them.
  if (packs.rounds === 0) keepShape(exchange);
  return response;
}

function follow(route: Route, exchange: Exchange): ReturnType<Route['handle']> {
  const handle = () => {
    if (exchange.hasQuery) checkParameters(route, exchange.query);
    return route.handle(exchange);
  };
  const admission = admit(exchange, route);
  return admission ? admission.then(handle) : handle();
}

async function answerUnrouted(exchange: Exchange, path: string): Promise<Response> {
  const { method } = exchange.request;
  if (isKeyless(exchange.env)) checkLocalCaller(exchange);
  const allowed = METHODS.filter((other) => app.router.match(other, path)[0].length > 0).join(', ');
  if (allowed === '') throw invalid(`edge-analyze has no route ${method} ${quote(path)}`);

  if (method === 'OPTIONS') {
    const response = reply(exchange, null, 'text/plain', 204);
    response.headers.set('access-control-allow-methods', allowed);
    response.headers.set('access-control-allow-headers', 'authorization, *');
    response.headers.set('access-control-max-age', '86400');
    return response;
  }
  const reason = `${quote(path)} takes ${allowed}, not ${method}`;
  const response = await replyError(exchange, new AnalysisError('illegal_argument_exception', reason, 405));
  response.headers.set('allow', allowed);
  return response;
}

function arrivalOf(context: Context<{ Bindings: Env }>): Arrival {
  const { req, env } = context;
  const background = { waitUntil: (work: Promise<unknown>) => context.executionCtx.waitUntil(work) };
  return { request: req.raw, method: req.method, url: req.url, parts: req.param(), env, background };
}

export const app = new Hono<{ Bindings: Env }>({ strict: false, router: new RememberingRouter() });

for (const route of ROUTES) {
  for (const path of route.paths)
    app.on([...route.methods], routerPath(path), (context) => serve(arrivalOf(context), route, path));
}

app.notFound((context) => serve(arrivalOf(context), undefined, context.req.path));

/** An `_analyze` URL with no query, and nothing to decode. */
const PLAIN_ANALYZE_URL = /^https?:\/\/[^/?#]+(?:\/([a-z\d][\w.-]*))?\/_analyze$/;
const [withoutIndex, withIndex] = analyzeRoutes;
const dispatch = app.fetch;

// Hono's dispatch takes as long as analyzing a sentence, so the busiest requests go straight to the route that it would
// pick. An app that mounts this one with `route` dispatches for itself, and its middleware sees every request.
app.fetch = (request, env, background) => {
  const { method, url } = request;
  const match = method === 'POST' || method === 'GET' ? PLAIN_ANALYZE_URL.exec(url) : null;
  if (!match || !background) return dispatch(request, env, background);
  const index = match[1];
  const route = index === undefined ? withoutIndex : withIndex;
  return serve({ request, method, url, parts: { index }, env: env as Env, background }, route, route.paths[0]);
};
