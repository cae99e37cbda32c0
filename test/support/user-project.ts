import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const ROOT = join(import.meta.dirname, '..', '..');
const ENTRIES = { 'node.js': 'cli/library.ts', 'portable.js': 'engine/index.ts', 'worker.js': 'worker/mount.ts' };
const EXPORTS = { '.': { node: './node.js', default: './portable.js' }, './worker': './worker.js' };
const OFFLINE = {
  npm_config_offline: 'true',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  NO_COLOR: '1',
};

/** A folder outside the checkout in which `edge-analyze` is this source, with a copy of one of examples/ if named. */
export function userProject(example) {
  const folder = mkdtempSync(join(tmpdir(), 'edge-analyze-user-'));
  if (example) cpSync(join(ROOT, 'examples', example), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  const installed = join(folder, 'node_modules', 'edge-analyze');
  mkdirSync(installed, { recursive: true });
  writeFileSync(join(installed, 'package.json'), JSON.stringify({ type: 'module', exports: EXPORTS }));
  for (const [name, source] of Object.entries(ENTRIES))
    writeFileSync(join(installed, name), `export * from ${JSON.stringify(join(ROOT, source))};`);
  symlinkSync(join(ROOT, 'dicts'), join(installed, 'dicts'));
  for (const name of ['hono', '.bin'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));

  const options = (variables) => ({ cwd: folder, env: { ...process.env, ...OFFLINE, ...variables } });
  return {
    folder,
    options,
    run: ([command, ...args], variables) => promisify(execFile)(command, args, options(variables)),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
