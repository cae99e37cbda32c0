import { join, relative } from 'node:path';
import { build, type Plugin } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');
const ENTRY = join(ROOT, 'worker', 'index.ts');

export interface WorkerModule {
  readonly path: string;
  readonly code: string;
}

/**
 * esbuild makes a module for each set of entries that share some code, which cuts what loads at start-up into dozens.
 * Here each dynamic import gets a stand-in that imports the Worker's entry too, so all of that code has the same set.
 * A stand-in passes on named exports only.
 */
const oneStartupModule: Plugin = {
  name: 'one-startup-module',
  setup(bundler) {
    const namespace = 'on-demand';
    bundler.onResolve({ filter: /./ }, async ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      const target = await bundler.resolve(path, { kind: 'import-statement', resolveDir });
      return target.external || target.errors.length > 0 ? target : { namespace, path: relative(ROOT, target.path) };
    });
    bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
      contents: `import ${JSON.stringify(ENTRY)}; export * from ${JSON.stringify(join(ROOT, path))};`,
      resolveDir: ROOT,
    }));
  },
};

/**
 * Bundles the Worker, with its entry first. wrangler's own bundler makes one file; here each dynamic import is a module
 * of its own, which the runtime does not even parse until a request needs it.
 */
export async function bundleWorker(): Promise<WorkerModule[]> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [ENTRY],
    outdir: '/',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2024',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['cloudflare:*'],
    // Libraries test for it, and the first look makes workerd load its Node layer.
    define: { process: 'undefined' },
    plugins: [oneStartupModule],
    minify: true,
    write: false,
    logLevel: 'error',
  });
  const modules = outputFiles.map(({ path, text }) => ({ path: path.slice(1), code: text }));
  return modules.sort((a, b) => Number(b.path === 'index.js') - Number(a.path === 'index.js'));
}
