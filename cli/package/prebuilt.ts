// In the package this takes the place of cli/worker-build.ts and cli/playground-bundle.ts, which need wrangler and
// esbuild. It reads what they gave when the package was built.
import { readFile } from 'node:fs/promises';
import type { WorkerBuild } from '../wrangler-build.ts';

export const WORKER_FILE = 'serve/worker.json';
export const PLAYGROUND_FILE = 'serve/playground.json';

export async function buildWorker(): Promise<WorkerBuild> {
  return JSON.parse(await readFile(new URL(WORKER_FILE, import.meta.url), 'utf8'));
}

export async function bundlePlayground(): Promise<Map<string, string>> {
  return new Map(JSON.parse(await readFile(new URL(PLAYGROUND_FILE, import.meta.url), 'utf8')));
}
