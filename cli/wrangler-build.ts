import { execFile } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { promisify } from 'node:util';
import type { V4WorkerOptionsShape } from 'miniflare';
import { unstable_getMiniflareWorkerOptions, unstable_readConfig } from 'wrangler';
import { endWithThisProcess } from './child-lifetime.ts';

export interface WorkerModule {
  readonly type: 'ESModule' | 'Text' | 'Data' | 'CompiledWasm';
  readonly path: string;
  readonly base64: string;
}

/** Plain JSON. */
export interface WorkerBuild {
  /** A hash of the modules. */
  readonly id: string;
  readonly options: V4WorkerOptionsShape;
  /** The entry comes first. */
  readonly modules: readonly WorkerModule[];
  /** The files in the bundle, from the project's root. */
  readonly inputs: readonly string[];
}

/** wrangler's default rules for the files that it leaves beside the bundle. */
const MODULE_TYPES: Readonly<Record<string, WorkerModule['type']>> = {
  '.js': 'ESModule',
  '.txt': 'Text',
  '.html': 'Text',
  '.sql': 'Text',
  '.bin': 'Data',
  '.wasm': 'CompiledWasm',
};

/** Without its banner, wrangler does not look for updates. */
const OFFLINE = { WRANGLER_SEND_METRICS: 'false', WRANGLER_SEND_ERROR_REPORTS: 'false', WRANGLER_HIDE_BANNER: 'true' };

async function bundle(root: string, entry: string): Promise<Omit<WorkerBuild, 'options'>> {
  const folder = mkdtempSync(join(tmpdir(), 'edge-analyze-build-'));
  try {
    const wrangler = join(root, 'node_modules', '.bin', 'wrangler');
    const metafile = join(folder, 'meta.json');
    const running = promisify(execFile)(
      process.execPath,
      [wrangler, 'deploy', '--dry-run', '--outdir', folder, '--metafile', metafile],
      { cwd: root, env: { ...process.env, ...OFFLINE } },
    );
    endWithThisProcess(running.child, 'TERM');
    await running;

    const others = readdirSync(folder).filter((path) => path !== entry && extname(path) in MODULE_TYPES);
    const modules = [entry, ...others].map((path) => ({
      type: MODULE_TYPES[extname(path)],
      path,
      base64: readFileSync(join(folder, path), 'base64'),
    }));
    const inputs = Object.keys(JSON.parse(readFileSync(metafile, 'utf8')).inputs);
    const id = hash('sha256', JSON.stringify(modules));
    return { id, modules, inputs: inputs.filter((input) => existsSync(join(root, input))) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Bundles the Worker as `wrangler deploy` does, and reads its bindings from wrangler.toml. */
export async function buildWithWrangler(root: string): Promise<WorkerBuild> {
  const config = unstable_readConfig({ config: join(root, 'wrangler.toml') });
  const { workerOptions, main } = unstable_getMiniflareWorkerOptions(config);
  if (!main) throw new Error('wrangler.toml has no [main]');
  const { modulesRules, ...options } = workerOptions;
  return {
    // wrangler adds the secrets of .dev.vars to the bindings, and a build must not hold those.
    options: { ...options, name: config.name, bindings: config.vars },
    ...(await bundle(root, `${basename(main, extname(main))}.js`)),
  };
}
