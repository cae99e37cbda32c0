// The build command of wrangler.toml.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleWorker } from './bundle.ts';

const folder = join(import.meta.dirname, '..', 'dist', 'worker');
const modules = await bundleWorker();
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const { path, code } of modules) writeFileSync(join(folder, path), code);
