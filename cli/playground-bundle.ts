import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';

const ROOT = join(import.meta.dirname, '..');

/** The `[assets]` directory of wrangler.toml. */
export const ASSETS_FOLDER = join(ROOT, 'dist', 'playground');

/** The playground's static files, by their paths, such as `/main.js`. */
export async function bundlePlayground(plugins: Plugin[] = []): Promise<Map<string, string>> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['playground/index.html', 'playground/main.tsx'],
    outdir: '/',
    loader: { '.html': 'copy' },
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    plugins,
    minify: true,
    write: false,
    logLevel: 'error',
  });
  return new Map(outputFiles.map(({ path, text }) => [path, text]));
}
