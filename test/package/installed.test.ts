import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { descendantsOf, survivorsOf } from '../support/processes.ts';
import { launch, send, temporaryDirectory, termsOf } from '../support/server.ts';

const ROOT = join(import.meta.dirname, '..', '..');
const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
const SENTENCE = '東京で食べました';
const TERMS = ['東京', '食べる'];

const project = realpathSync(mkdtempSync(join(tmpdir(), 'edge-analyze-user-')));
const installed = join(project, 'node_modules', 'edge-analyze');
const write = (name, text) => writeFileSync(join(project, name), text);

/** A user's environment, with `node` first on the path. */
const environment = (node) => ({ PATH: [dirname(node), process.env.PATH].join(delimiter), NO_COLOR: '1' });

async function run(node, [command, ...args], cwd = project) {
  const env = { ...process.env, ...environment(node) };
  const { code = 0, stdout, stderr } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => error);
  return { code, stdout, stderr };
}

async function outputOf(...args) {
  const { code, stdout, stderr } = await run(...args);
  expect(code, `${stdout}${stderr}`).toBe(0);
  return stdout.trim();
}

/** One on the path, or else the registry's. */
async function findNode20() {
  for (const node of process.env.PATH.split(delimiter).map((folder) => join(folder, 'node'))) {
    if (existsSync(node) && (await outputOf(node, [node, '--version'])).startsWith('v20.')) return node;
  }
  const folder = mkdtempSync(join(project, 'node-20-'));
  const name = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
  await outputOf(process.execPath, ['npm', 'install', '--prefix', folder, '--prefer-offline', `${name}@20`]);
  return join(folder, 'node_modules', name, 'bin', 'node');
}

const nodes = new Map([[24, process.execPath]]);

beforeAll(async () => {
  nodes.set(20, await findNode20());
  const tarball = await outputOf(process.execPath, ['npm', 'pack', '--silent', '--pack-destination', project], ROOT);
  write('package.json', JSON.stringify({ private: true, type: 'module' }));
  await outputOf(nodes.get(20), ['npm', 'install', '--ignore-scripts', '--prefer-offline', `./${tarball}`]);
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

test('it brings no build tools, and no Node to shadow the user’s', () => {
  const packages = readdirSync(join(project, 'node_modules'));
  expect(packages).toContain('workerd');
  expect(packages.filter((name) => ['wrangler', 'esbuild', 'preact', 'node', 'typescript'].includes(name))).toEqual([]);
});

test('it carries the licences of its code and dictionaries', () => {
  const notice = readFileSync(join(installed, 'lib', 'NOTICE.md'), 'utf8');
  for (const name of ['hono', 'preact', 'yaml', 'string-width']) expect(notice).toContain(`## ${name} `);
  expect(notice).toContain('Permission is hereby granted');
  expect(readdirSync(join(installed, 'dicts', 'licenses'))).toEqual(readdirSync(join(ROOT, 'dicts', 'licenses')));
  expect(['LICENSE', 'dicts/NOTICE.md'].filter((file) => !existsSync(join(installed, file)))).toEqual([]);
});

describe.each([20, 24])('on Node %i', (version) => {
  const node = () => nodes.get(version);
  const npx = (...args) => ['npx', '--no', '--', 'edge-analyze', ...args];
  const evaluate = async (code) => JSON.parse(await outputOf(node(), ['node', '--input-type=module', '-e', code]));

  test('the library reads the packs of the package', async () => {
    const result = await evaluate(`
      import { createAnalyzer } from 'edge-analyze';
      const tokens = await (await createAnalyzer({ analyzer: 'kuromoji' })).analyze('${SENTENCE}');
      console.log(JSON.stringify([parseInt(process.versions.node), ...tokens.map(({ token }) => token)]));`);
    expect(result).toEqual([version, ...TERMS]);
  });

  test('every module of the library and the commands loads', async () => {
    // The server's needs what `serve` supplies first.
    const modules = readdirSync(join(installed, 'lib')).filter((file) => /^(?!server-).*\.js$/.test(file));
    const loaded = await evaluate(`
      const files = ${JSON.stringify(modules)};
      console.log((await Promise.all(files.map((file) => import('./node_modules/edge-analyze/lib/' + file)))).length);`);
    expect(loaded).toBeGreaterThan(100);
  });

  test('analyze takes settings in YAML', async () => {
    write('settings.yml', 'analysis:\n  analyzer:\n    words:\n      type: kuromoji\n');
    const table = await outputOf(node(), npx('analyze', '--settings', 'settings.yml', '--analyzer', 'words', SENTENCE));
    expect(table).toMatch(/東京.*\n.*食べる/);
  });

  test('lint exits 1 on a problem', async () => {
    const filter = { same: { type: 'synonym', synonyms: ['a => b => c'] } };
    const analyzer = { words: { tokenizer: 'standard', filter: ['same'] } };
    write('broken.json', JSON.stringify({ analysis: { filter, analyzer } }));
    const { code, stdout } = await run(node(), npx('lint', '--settings', 'broken.json'));
    expect({ code, stdout }).toEqual({ code: 1, stdout: expect.stringContaining('same') });
  });

  test('serve runs the Worker, its packs and its playground, and SIGTERM to npx ends all of it', async () => {
    const DATA_DIR = temporaryDirectory();
    const first = launch(npx('serve'), { ...environment(node()), DATA_DIR }, project);
    const url = await first.ready();
    const body = { analyzer: 'kuromoji', text: SENTENCE };
    expect(termsOf(await send(url, 'POST', '/_analyze', { body }))).toEqual(TERMS);
    expect((await send(url, 'PUT', '/notes')).status).toBe(200);
    expect(await send(url, 'GET', '/_playground/main.js')).toMatchObject({
      status: 200,
      headers: { 'content-type': expect.stringContaining('javascript') },
    });

    const processes = descendantsOf(first.child.pid);
    expect(processes.map(({ command }) => command)).toContainEqual(expect.stringMatching(/workerd$/));
    first.child.kill();
    await expect.poll(() => survivorsOf(processes)).toEqual([]);

    // Flags win over the variables.
    const flags = ['--port', new URL(url).port, '--data-dir', DATA_DIR];
    const second = launch([node(), 'node_modules/.bin/edge-analyze', 'serve', ...flags], {}, project);
    expect(await second.ready()).toBe(url);
    expect((await send(url, 'GET', '/notes')).status).toBe(200);
    second.child.kill();
    expect(await second.ended).toEqual({ status: 0, errors: '' });
  });
});

test('a bundler for browsers gets a library that reads packs from any source', async () => {
  write('page.js', `export * from 'edge-analyze';`);
  await build({ absWorkingDir: project, entryPoints: ['page.js'], bundle: true, format: 'esm', outfile: 'bundle.js' });
  write(
    'portable.js',
    `import { readFileSync } from 'node:fs';
    import { createAnalyzer, packFileName } from './bundle.js';
    const read = async ({ pack, offset, length }) =>
      readFileSync(new URL(import.meta.resolve('edge-analyze/packs/' + packFileName(pack)))).subarray(offset, offset + length);
    const tokens = await (await createAnalyzer({ analyzer: 'kuromoji', chunks: { read } })).analyze('${SENTENCE}');
    console.log(tokens.map(({ token }) => token).join());`,
  );
  expect(await outputOf(nodes.get(20), ['node', 'portable.js'])).toBe(TERMS.join());
});

test.each([
  ['nodenext', 'nodenext', `await createAnalyzer({ configDir: '.' });`],
  ['bundler', 'esnext', `// @ts-expect-error Only Node has folders.\nawait createAnalyzer({ configDir: '.' });`],
])('its types hold under %s resolution', async (moduleResolution, module, ownLines) => {
  write(
    'typed.ts',
    `import { type ChunkSource, createAnalyzer } from 'edge-analyze';
    declare const chunks: ChunkSource;
    const [first] = await (await createAnalyzer({ tokenizer: 'standard', chunks })).analyze('Hi');
    export const end: number = first.end_offset;
    // @ts-expect-error
    export const term: number = first.token;
    ${ownLines}`,
  );
  const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, noEmit: true, types: [] };
  write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
  expect(await outputOf(process.execPath, ['node', TSC])).toBe('');
});

test('another Worker mounts the app, with its types', async () => {
  for (const name of ['hono', '@cloudflare/workers-types']) {
    cpSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), { recursive: true });
  }
  write(
    'site.ts',
    `import { appAt, type Env } from 'edge-analyze/worker';
    import { Hono } from 'hono';
    export { Index, Tenant } from 'edge-analyze/worker';
    // @ts-expect-error
    export type Missing = Env['NO_SUCH_BINDING'];
    export default new Hono<{ Bindings: Env }>().route('/', appAt('/search'));`,
  );
  const compilerOptions = { module: 'preserve', lib: ['es2024'], types: ['@cloudflare/workers-types'], noEmit: true };
  write('tsconfig.json', JSON.stringify({ compilerOptions: { ...compilerOptions, strict: true }, files: ['site.ts'] }));
  expect(await outputOf(process.execPath, ['node', TSC])).toBe('');

  const { outputFiles } = await build({
    absWorkingDir: project,
    entryPoints: ['site.ts'],
    bundle: true,
    format: 'esm',
    external: ['cloudflare:*'],
    write: false,
  });
  const site = {
    compatibilityDate: '2026-12-01',
    modules: [{ type: 'ESModule', path: 'site.js', contents: outputFiles[0].text }],
    bindings: { LOCAL_MODE: 'true', REQUEST_LOG: 'off' },
    kvNamespaces: ['CHUNKS'],
    r2Buckets: ['STORE'],
    durableObjects: {
      TENANT: { className: 'Tenant', useSQLite: true },
      INDEX: { className: 'Index', useSQLite: true },
    },
  };
  const miniflare = new Miniflare(convertV4MiniflareOptions({ cf: false, port: 0, workers: [site] }));
  onTestFinished(() => miniflare.dispose());
  const url = await miniflare.ready;
  expect((await send(url, 'PUT', '/search/notes')).status).toBe(200);
  const body = { text: 'Mounted Here' };
  expect(termsOf(await send(url, 'POST', '/search/notes/_analyze', { body }))).toEqual(['mounted', 'here']);
});
