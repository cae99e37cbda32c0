import { Hono } from 'hono';
import { AnalysisError, invalid, quote } from '../engine/errors.ts';
import type { Env } from './env.ts';
import { type AppContext, Exchange } from './http/exchange.ts';
import { replyError, replyJson } from './http/reply.ts';
import { checkParameters, type Method, type Route, routerPath } from './http/route.ts';
import { ROUTES } from './routes/index.ts';
import { TenantClient } from './tenants/tenant-client.ts';

/** No tenant that an administrator makes can have this name. */
const LOCAL_TENANT = '_local';
const METHODS: readonly Method[] = ['GET', 'POST', 'PUT', 'DELETE'];

async function serve(route: Route, context: AppContext): Promise<Response> {
  const exchange = new Exchange(context);
  try {
    const { env } = exchange;
    if (env.LOCAL_MODE === 'true' && !env.ADMIN_KEY) exchange.tenant = new TenantClient(LOCAL_TENANT, env, exchange);
    if (route.access !== 'public') exchange.requireTenant();
    if (exchange.hasQuery) checkParameters(route, exchange.query);
    const answer = await route.handle(exchange);
    return answer instanceof Response ? answer : replyJson(exchange, answer);
  } catch (error) {
    return replyError(exchange, error);
  }
}

export const app = new Hono<{ Bindings: Env }>({ strict: false });

for (const route of ROUTES) {
  app.on([...route.methods], route.paths.map(routerPath), (context) => serve(route, context));
}

app.notFound(async (context) => {
  const { method, path } = context.req;
  const allowed = METHODS.filter((other) => app.router.match(other, path)[0].length > 0);
  const error =
    allowed.length > 0
      ? new AnalysisError(
          'illegal_argument_exception',
          `${quote(path)} takes ${allowed.join(', ')}, not ${method}`,
          405,
        )
      : invalid(`edge-analyze has no route ${method} ${quote(path)}`);
  const response = await replyError(new Exchange(context), error);
  if (allowed.length > 0) response.headers.set('allow', allowed.join(', '));
  return response;
});
