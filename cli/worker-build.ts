import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WorkerBuild } from './wrangler-build.ts';

const ROOT = join(import.meta.dirname, '..');
const CACHE_FOLDER = join(ROOT, '.cache');
const CACHE_FILE = join(CACHE_FOLDER, 'worker-build.json');

/** All that a build depends on. The lockfile stands for node_modules. */
const SOURCES = [
  'engine',
  'worker',
  'wrangler.toml',
  'tsconfig.base.json',
  'package-lock.json',
  'cli/wrangler-build.ts',
  'cli/bundle.ts',
];

function filesAt(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Paths are hashed in full, since the options that wrangler gives hold the project's own. */
function hashSources(): string {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap((source) => filesAt(join(ROOT, source)))) {
    const contents = readFileSync(file);
    hash.update(`${file}\0${contents.length}\0`).update(contents);
  }
  return hash.digest('hex');
}

function readCache(hash: string): WorkerBuild | undefined {
  try {
    const cached: { hash: string; build: WorkerBuild } = JSON.parse(readFileSync(CACHE_FILE, 'utf8'));
    return cached.hash === hash ? cached.build : undefined;
  } catch {
    return undefined;
  }
}

/** The cache is one file, replaced in one step, so servers that start together each read a whole build. */
function writeCache(hash: string, build: WorkerBuild): void {
  mkdirSync(CACHE_FOLDER, { recursive: true });
  const draft = `${CACHE_FILE}.${crypto.randomUUID()}`;
  writeFileSync(draft, JSON.stringify({ hash, build }));
  renameSync(draft, CACHE_FILE);
}

/** The Worker as it would be deployed. wrangler takes seconds, so it is loaded only when the sources have changed. */
export async function buildWorker(): Promise<WorkerBuild> {
  const hash = hashSources();
  const cached = readCache(hash);
  if (cached) return cached;

  const { buildWithWrangler } = await import('./wrangler-build.ts');
  const build = await buildWithWrangler(ROOT);
  if (hashSources() === hash) writeCache(hash, build);
  return build;
}
