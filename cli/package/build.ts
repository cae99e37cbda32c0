// `npm run build`: writes lib/, which is all the code that the package ships besides cli/bin.mjs.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundleSplit, WORKER_TARGET, type WorkerModule } from '../bundle.ts';
import { bundlePlayground } from '../playground-bundle.ts';
import { buildWithWrangler } from '../wrangler-build.ts';
import { declarationsOf } from './declarations.ts';
import { noteBundledPackages, thirdPartyNotices } from './notices.ts';
import { PLAYGROUND_FILE, WORKER_FILE } from './prebuilt.ts';

const ROOT = join(import.meta.dirname, '..', '..');
const LIB = join(ROOT, 'lib');

const usePrebuilt: Plugin = {
  name: 'use-prebuilt',
  setup(bundler) {
    const path = join(import.meta.dirname, 'prebuilt.ts');
    bundler.onResolve({ filter: /\/(?:worker-build|playground-bundle)\.ts$/ }, () => ({ path }));
  },
};

function write(path: string, text: string): void {
  mkdirSync(dirname(join(LIB, path)), { recursive: true });
  writeFileSync(join(LIB, path), text);
}

function writeModules(folder: string, modules: readonly WorkerModule[]): void {
  for (const { path, code } of modules) write(join(folder, path), code);
}

const bundled = new Set<string>();
const plugins = [noteBundledPackages(bundled)];
const [forNode, portable, mountable, worker, playground] = await Promise.all([
  bundleSplit(['cli/library.ts', 'cli/main.ts'], {
    target: 'node20',
    external: ['node:*', 'miniflare'],
    plugins: [usePrebuilt, ...plugins],
  }),
  bundleSplit(['engine/index.ts'], { target: 'es2022', define: WORKER_TARGET.define, plugins }),
  bundleSplit(['worker/mount.ts'], { ...WORKER_TARGET, plugins }),
  buildWithWrangler(ROOT, plugins),
  bundlePlayground(plugins),
]);
const declarations = new Map([
  ...declarationsOf('cli/library.ts', 'tsconfig.json'),
  ...declarationsOf('engine/index.ts', 'engine/tsconfig.json'),
  ...declarationsOf('worker/mount.ts', 'worker/tsconfig.json'),
]);

rmSync(LIB, { recursive: true, force: true });
// As deep in the package as cli/ is in the checkout, so that the same relative paths find the packs.
writeModules('.', forNode);
writeModules('portable', portable);
writeModules('worker', mountable);
write(WORKER_FILE, JSON.stringify({ ...worker, options: { ...worker.options, rootPath: undefined } }));
write(PLAYGROUND_FILE, JSON.stringify([...playground]));
for (const [path, text] of declarations) write(join('types', path), text);
write('NOTICE.md', thirdPartyNotices(bundled));
