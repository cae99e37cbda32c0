import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { ADMIN_KEY, startKeyedServer } from '../../support/keyed-server.ts';
import { send } from '../../support/server.ts';
import { curlRequest } from './curl.ts';
import { examplesIn } from './examples.ts';

const ROOT = join(import.meta.dirname, '..', '..', '..');
const DOCUMENTED_HOST = 'localhost:9200';
const TESTED_ELSEWHERE = ['docs/library.md', 'docs/command-line.md'];

/** What sends no request to the service, such as a command that installs or deploys it, is listed as skipped. */
const isHttp = ({ request, command, script }) =>
  request || command?.startsWith('curl ') || script?.includes(DOCUMENTED_HOST);

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md') && !TESTED_ELSEWHERE.includes(page))
  .map((page) => [page, examplesIn(readFileSync(join(ROOT, page), 'utf8'))])
  .filter(([, examples]) => examples.length > 0);

const { url, newKey } = await startKeyedServer();

const partsOf = (value) =>
  typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(partsOf)] : [];

async function checkScript({ script, answer }, key) {
  const code = script.replaceAll(DOCUMENTED_HOST, new URL(url).host);
  const options = { cwd: ROOT, env: { API_KEY: key } };
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', code], options);
  expect(stdout).toBe(answer?.code ?? '');
}

async function checkRequest({ request, command, answer, excerpts }, key) {
  const variables = { URL: `http://${DOCUMENTED_HOST}`, ADMIN_KEY, API_KEY: key };
  const { host = DOCUMENTED_HOST, method, path, body, headers } = request ?? curlRequest(command, variables);
  expect(host).toBe(DOCUMENTED_HOST);
  const response = await send(url, method, path, { body, headers: { authorization: `ApiKey ${key}`, ...headers } });

  const shown = answer?.language === 'json' ? JSON.parse(answer.code) : undefined;
  expect(shown?.error ? [shown.status] : [200, 201], response.text).toContain(response.status);
  if (shown) expect(response.json).toEqual(shown);
  else if (answer) expect(response.text).toBe(answer.code);
  else expect(response.text).not.toMatch(/"errors": ?true/);
  for (const excerpt of excerpts) expect(partsOf(response.json)).toContainEqual(JSON.parse(excerpt));
}

describe.each(pages)('%s', (page, examples) => {
  // Each page is a new tenant, so it cannot lean on what another stored.
  let key = '';
  beforeAll(async () => {
    ({ key } = await newKey(page.toLowerCase().replace(/\W/g, '-')));
  });
  for (const example of examples) {
    const check = example.script ? checkScript : checkRequest;
    test.runIf(isHttp(example))(example.title, () => check(example, key));
  }
});

test('examples are found with their answers, and a heading ends them', () => {
  const block = (language, ...lines) => `~~~${language}\n${lines.join('\n')}\n~~~\n`.replaceAll('~', '`');
  const page = [
    block('http', 'PUT /_files/a', '# b', '', 'GET /_files'),
    block('json', '1'),
    block('sh', "npm start # it's slow", "curl a -d '{", "}' \\", '  -s'),
    'Within it:',
    block('json', '2'),
    '## Next',
    block('json', '3'),
  ];
  expect(examplesIn(page.join('\n'))).toMatchObject([
    { request: { method: 'PUT', path: '/_files/a', body: '# b\n' } },
    { request: { method: 'GET', path: '/_files', body: '' }, answer: { code: '1\n' } },
    { command: "npm start # it's slow" },
    { command: "curl a -d '{\n}' \\\n  -s", excerpts: ['2\n'] },
  ]);
});
