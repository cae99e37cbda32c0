import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const ROOT = join(import.meta.dirname, '..', '..');
const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
const RELATIVE_IMPORT = /((?:from |import ?\(?)['"])(\.[^'"]*)\.ts(?=['"])/g;
/** The chunk cache is in no public type, but in files that those import, and lru-cache's own types need Node's. */
const CACHE_IMPORT = /^import .*\bLRUCache\b.* from 'lru-cache';$/m;
const OPAQUE_CACHE = 'declare class LRUCache<Key, Value> {}';

function emit(entry: string, tsconfig: string, outDir: string): void {
  const project = join(outDir, 'tsconfig.json');
  const compilerOptions = { noEmit: false, declaration: true, emitDeclarationOnly: true, rootDir: ROOT, outDir };
  const config = { extends: join(ROOT, tsconfig), compilerOptions, include: [], files: [join(ROOT, entry)] };
  writeFileSync(project, JSON.stringify(config));
  const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, '-p', project], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`the types of ${entry} could not be written:\n${stdout}${stderr}`);
}

/**
 * The declaration files that an entry's types reach, by their paths, with imports that any TypeScript resolves. The
 * Worker's name Hono's types, which is why hono is an optional peer although its code is bundled.
 */
export function declarationsOf(entry: string, tsconfig: string): Map<string, string> {
  // Inside the checkout, where tsc finds the packages of types.
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const scratch = mkdtempSync(join(ROOT, '.cache', 'types-'));
  try {
    emit(entry, tsconfig, scratch);
    const files = new Map<string, string>();
    const reached = new Set([entry.replace(/\.ts$/, '')]);
    for (const module of reached) {
      const text = readFileSync(join(scratch, `${module}.d.ts`), 'utf8');
      for (const [, , path] of text.matchAll(RELATIVE_IMPORT)) reached.add(posix.join(module, '..', path));
      files.set(`${module}.d.ts`, text.replace(RELATIVE_IMPORT, '$1$2.js').replace(CACHE_IMPORT, OPAQUE_CACHE));
    }
    return files;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
