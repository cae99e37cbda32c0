import { createExecutionContext, waitOnExecutionContext } from 'cloudflare:test';
import { env } from 'cloudflare:workers';
import { app } from '../../worker/app.ts';

export const localTenant = () => env.TENANT.getByName('_local');

/** Sends a request to the app inside workerd. `bindings` replace those of wrangler.toml. */
export async function send(method, path, body, { headers, bindings, host = 'localhost' } = {}) {
  const isRaw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
  const request = new Request(`http://${host}${path}`, {
    method,
    headers,
    body: isRaw ? body : JSON.stringify(body),
  });
  const context = createExecutionContext();
  const response = await app.fetch(request, { ...env, ...bindings }, context);
  const bytes = new Uint8Array(await response.arrayBuffer());
  await waitOnExecutionContext(context);
  const text = new TextDecoder().decode(bytes);
  const json = text && response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : undefined;
  return { status: response.status, headers: response.headers, bytes, text, json };
}

/** The same, for a request that must succeed. */
export async function ok(...request) {
  const response = await send(...request);
  if (response.status >= 300) throw new Error(`${request[0]} ${request[1]}: ${response.text}`);
  return response.json;
}

export async function terms(path, body, options) {
  return (await ok('POST', path, body, options)).tokens.map(({ token }) => token);
}

/** The object bindings, with a log of the calls that a request makes through them. */
export function watchObjects() {
  const calls = [];
  const watch = (binding) => ({
    getByName: (name) =>
      new Proxy(
        {},
        {
          get:
            (_, method) =>
            (...args) => {
              calls.push(`${binding}.${method}`);
              return env[binding].getByName(name)[method](...args);
            },
        },
      ),
  });
  return { calls, bindings: { TENANT: watch('TENANT'), INDEX: watch('INDEX') } };
}

export async function indexObject(name) {
  const settings = (await ok('GET', `/${name}/_settings`))[name].settings;
  return env.INDEX.getByName(settings.index.uuid);
}

/** Puts the real packs of these names into R2. */
export async function uploadPacks(...names) {
  for (const file of env.PACK_FILES.filter((name) => names.includes(name.slice(0, name.lastIndexOf('-'))))) {
    await env.STORE.put(`packs/${file}`, await (await env.PACK_FOLDER.fetch(`http://packs/${file}`)).arrayBuffer());
  }
}
