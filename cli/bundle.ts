import { join, relative } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');

export interface WorkerModule {
  readonly path: string;
  readonly code: string;
}

/** For code that runs in workerd. */
export const WORKER_TARGET = {
  target: 'es2024',
  conditions: ['workerd', 'worker', 'browser'],
  external: ['cloudflare:*'],
  // Libraries test for it, and the first look makes workerd load its Node layer.
  define: { process: 'undefined' },
} satisfies BuildOptions;

/**
 * esbuild makes a module for each set of entries that share some code, which cuts what loads at start-up into dozens.
 * Here each dynamic import gets a stand-in that imports the main entry too, so all of that code has the same set.
 * A stand-in passes on named exports only.
 */
function oneStartupModule(entry: string): Plugin {
  return {
    name: 'one-startup-module',
    setup(bundler) {
      const namespace = 'on-demand';
      bundler.onResolve({ filter: /./ }, async ({ kind, path, resolveDir }) => {
        if (kind !== 'dynamic-import') return undefined;
        const target = await bundler.resolve(path, { kind: 'import-statement', resolveDir });
        return target.external || target.errors.length > 0 ? target : { namespace, path: relative(ROOT, target.path) };
      });
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `import ${JSON.stringify(entry)}; export * from ${JSON.stringify(join(ROOT, path))};`,
        resolveDir: ROOT,
      }));
    },
  };
}

/**
 * Bundles entries, the main one first, so that each dynamic import is a module of its own, which the runtime does not
 * even parse until it is needed.
 */
export async function bundleSplit(entries: readonly string[], options: BuildOptions): Promise<WorkerModule[]> {
  const { outputFiles } = await build({
    ...options,
    absWorkingDir: ROOT,
    entryPoints: [...entries],
    outdir: '/',
    bundle: true,
    splitting: true,
    format: 'esm',
    plugins: [oneStartupModule(join(ROOT, entries[0])), ...(options.plugins ?? [])],
    minify: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles.map(({ path, text }) => ({ path: path.slice(1), code: text }));
}

/** The Worker, with its entry first. wrangler's own bundler would make one file of it. */
export async function bundleWorker(plugins: Plugin[] = []): Promise<WorkerModule[]> {
  const modules = await bundleSplit(['worker/index.ts'], { ...WORKER_TARGET, plugins });
  return modules.sort((a, b) => Number(b.path === 'index.js') - Number(a.path === 'index.js'));
}
