import { join } from 'node:path';
import { build } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');

export interface WorkerModule {
  readonly path: string;
  readonly code: string;
}

/**
 * Bundles the Worker, with its entry first. wrangler's own bundler makes one file; here each dynamic import is a module
 * of its own, which the runtime does not even parse until a request needs it.
 */
export async function bundleWorker(): Promise<WorkerModule[]> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['worker/index.ts'],
    outdir: '/',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2024',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['cloudflare:*'],
    // Libraries test for it, and the first look makes workerd load its Node layer, which takes 10 ms.
    define: { process: 'undefined' },
    minify: true,
    write: false,
    logLevel: 'error',
  });
  const modules = outputFiles.map(({ path, text }) => ({ path: path.slice(1), code: text }));
  return modules.sort((a, b) => Number(b.path === 'index.js') - Number(a.path === 'index.js'));
}
