import type { JsonObject } from '../../engine/json.ts';
import { EVERYWHERE, type Method, type Route } from '../http/route.ts';
import { ANALYSIS_PAYLOADS } from './analysis-payloads.ts';
import { named, OBJECT, STRING } from './json-schema.ts';
import { pathParameters, queryParameter } from './parameters.ts';
import { type Body, type Payload, type Payloads, payloadKey } from './payload.ts';
import { SCHEMAS } from './schemas.ts';
import { STORAGE_PAYLOADS } from './storage-payloads.ts';

export const PAYLOADS: Payloads = {
  ...STORAGE_PAYLOADS,
  ...ANALYSIS_PAYLOADS,
  'GET /_playground': { response: { mediaType: 'text/html', schema: STRING } },
};
const PLAIN_PAYLOAD: Payload = { response: { schema: OBJECT } };

const INFO = {
  title: 'edge-analyze',
  // Of the API, which only grows. It is not the release's number.
  version: '1',
  description:
    "Elasticsearch's text analysis without Elasticsearch. Every GET answers HEAD too, and takes the body of the " +
    'POST at its path. A JSON body may be YAML instead. A local server without ADMIN_KEY asks for no key.',
  license: { name: 'Apache-2.0', identifier: 'Apache-2.0' },
};

const SECURITY_SCHEMES = {
  apiKey: { type: 'apiKey', in: 'header', name: 'Authorization', description: '`ApiKey {key}`' },
  bearer: { type: 'http', scheme: 'bearer' },
  basic: { type: 'http', scheme: 'basic', description: 'Any user name, with the key as the password.' },
};

const ACCESS: Readonly<Record<Route['access'], string>> = {
  public: 'Needs no key.',
  read: "Needs a tenant's key.",
  write: "Needs a tenant's key with `write` scope.",
  admin: 'Needs ADMIN_KEY.',
};

function content({ mediaType = 'application/json', ...described }: Body): JsonObject {
  return { [mediaType]: described };
}

/** `POST /{index}/_analyze` is `postByIndexAnalyze`. */
function operationId(method: Method, path: string): string {
  const words = path.replaceAll('{', 'by_').match(/[a-z\d]+/gi) ?? ['root'];
  return method.toLowerCase() + words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

function operation(route: Route, method: Method, path: string): JsonObject {
  const { request, response, creates } = PAYLOADS[payloadKey(route)] ?? PLAIN_PAYLOAD;
  const queryNames = new Set([...(route.parameters ?? []), ...EVERYWHERE]);
  const keys = Object.keys(SECURITY_SCHEMES).map((scheme) => ({ [scheme]: [] }));
  return {
    operationId: operationId(method, path),
    summary: route.summary,
    description: ACCESS[route.access],
    security: route.access === 'public' ? [{}, ...keys] : keys,
    parameters: [
      ...pathParameters(path),
      ...[...queryNames].map((name) => ({ $ref: `#/components/parameters/${name}` })),
    ],
    // Many tools refuse a GET with a body.
    ...(request && method !== 'GET' && { requestBody: { content: content(request) } }),
    responses: {
      200: { description: 'Done.', content: content(response) },
      ...(creates && { 201: { description: 'Created.', content: content(response) } }),
      default: { $ref: '#/components/responses/Error' },
    },
  };
}

/** The OpenAPI 3.1 document of a table of routes. */
export function describeApi(routes: readonly Route[]): JsonObject {
  const paths: Record<string, Record<string, JsonObject>> = {};
  for (const route of routes) {
    for (const path of route.paths) {
      const operations = paths[path] ?? {};
      // As in the router, the first route that fits answers.
      for (const method of route.methods) operations[method.toLowerCase()] ??= operation(route, method, path);
      paths[path] = operations;
    }
  }
  const queryNames = [...EVERYWHERE, ...routes.flatMap(({ parameters = [] }) => parameters)];
  return {
    openapi: '3.1.0',
    info: INFO,
    servers: [{ url: '/' }],
    paths,
    components: {
      schemas: SCHEMAS,
      parameters: Object.fromEntries(queryNames.map((name) => [name, queryParameter(name)])),
      responses: {
        Error: { description: "An error, in Elasticsearch's shape.", content: content({ schema: named('Error') }) },
      },
      securitySchemes: SECURITY_SCHEMES,
    },
  };
}
