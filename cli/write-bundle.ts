// The build command of wrangler.toml.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleWorker } from './bundle.ts';
import { ASSETS_FOLDER, bundlePlayground } from './playground-bundle.ts';

const WORKER_FOLDER = join(import.meta.dirname, '..', 'dist', 'worker');

/** The folder itself stays, since `wrangler dev` watches it. */
function replaceFiles(folder: string, files: Iterable<readonly [path: string, text: string]>): void {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true, force: true });
  for (const [path, text] of files) writeFileSync(join(folder, path), text);
}

const [modules, assets] = await Promise.all([bundleWorker(), bundlePlayground()]);
replaceFiles(
  WORKER_FOLDER,
  modules.map(({ path, code }) => [path, code] as const),
);
replaceFiles(ASSETS_FOLDER, assets);
