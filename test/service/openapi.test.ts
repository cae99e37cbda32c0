import { registerSchema, validate } from '@hyperjump/json-schema/openapi-3-1';
import { afterAll, expect, test } from 'vitest';
import { startServer } from '../../cli/server.ts';
import { PAYLOADS } from '../../worker/openapi/document.ts';
import { payloadKey } from '../../worker/openapi/payload.ts';
import { ROUTES } from '../../worker/routes/index.ts';
import { send } from '../support/server.ts';

const adminKey = 'the-admin-key-of-the-openapi-tests';
const server = await startServer({ port: 0, vars: { ADMIN_KEY: adminKey } });
afterAll(() => server.stop());

const document = (await send(server.url, 'GET', '/_openapi.json')).json;
const operations = Object.entries(document.paths).flatMap(([path, item]) =>
  Object.entries(item).map(([method, operation]) => ({ path, method: method.toUpperCase(), ...operation })),
);

async function expectToFit(schema, value) {
  const id = `urn:uuid:${crypto.randomUUID()}`;
  const whole = JSON.stringify({ ...schema, $defs: document.components.schemas });
  const standalone = JSON.parse(whole.replaceAll('#/components/schemas/', '#/$defs/'));
  registerSchema(standalone, id, 'https://json-schema.org/draft/2020-12/schema');
  expect(await validate(id, value, 'BASIC'), JSON.stringify(value).slice(0, 500)).toEqual({ valid: true });
}

test('the document is valid OpenAPI 3.1, and needs no key', async () => {
  expect(await validate('https://spec.openapis.org/oas/3.1/schema-base', document, 'BASIC')).toEqual({ valid: true });
});

test('references resolve, and no operation id or path stands twice', () => {
  const references = new Set(JSON.stringify(document).match(/(?<="\$ref":"#\/)[^"]+/g));
  expect(references.size).toBeGreaterThan(0);
  expect([...references].filter((path) => !path.split('/').reduce((part, key) => part?.[key], document))).toEqual([]);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  const shapes = Object.keys(document.paths).map((path) => path.replace(/\{\w+\}/g, '{}'));
  expect(new Set(shapes).size).toBe(shapes.length);
});

test('every route is there, with its methods and parameters', () => {
  for (const { methods, paths, summary, parameters = [], access } of ROUTES) {
    for (const operation of paths.flatMap((path) =>
      methods.map((method) => document.paths[path][method.toLowerCase()]),
    )) {
      expect(operation.summary).toBe(summary);
      const names = operation.parameters.map(({ name, $ref }) => name ?? $ref.split('/').at(-1));
      expect(names).toEqual(expect.arrayContaining([...parameters, 'pretty']));
      expect(operation.security.some((way) => Object.keys(way).length === 0)).toBe(access === 'public');
    }
  }
});

test('an error fits its schema', async () => {
  const response = await send(server.url, 'POST', '/_analyze', { body: { analyzer: 'none', text: 'a' } });
  await expectToFit(document.components.responses.Error.content['application/json'].schema, response.json);
});

let tenantKey: string;

// In order, since the examples build on each other. An import takes an export, which tenants.test.ts covers.
test.each(Object.keys(PAYLOADS).filter((key) => key !== 'POST /_import'))('the example of %s works', async (key) => {
  const routes = ROUTES.filter((route) => payloadKey(route) === key);
  expect(routes).not.toEqual([]);
  for (const { paths, methods, access } of routes) {
    const candidates = methods.map((method) =>
      operations.find((one) => one.path === paths[0] && one.method === method),
    );
    const { method, path, parameters, requestBody, responses } =
      candidates.find((one) => one.requestBody) ?? candidates[0];
    const [mediaType = 'application/json', request] = Object.entries(requestBody?.content ?? {})[0] ?? [];
    if (request) await expectToFit(request.schema, request.example);

    const filled = path.replace(/\{(\w+)\}/g, (_, part) => parameters.find(({ name }) => name === part).example);
    const response = await send(server.url, method, filled, {
      body: request?.example,
      headers: { 'content-type': mediaType, authorization: `ApiKey ${access === 'admin' ? adminKey : tenantKey}` },
    });
    expect(Object.keys(responses), response.text).toContain(String(response.status));
    const [answerType, { schema, example }] = Object.entries(responses[response.status].content)[0];
    expect(response.headers['content-type']).toContain(answerType);
    await expectToFit(schema, answerType === 'application/json' ? response.json : response.text);
    if (example) expect(response.json).toEqual(example);
    if (path.endsWith('/keys')) tenantKey = response.json.key;
  }
});
