import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const PROJECT_ROOT = join(import.meta.dirname, '..');
const WRANGLER = join(PROJECT_ROOT, 'node_modules', 'wrangler', 'bin', 'wrangler.js');
/** Metrics, the banner's check for updates and the sample of `request.cf` would each use the network. */
const NO_SIDE_TRAFFIC = {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
};

/** Runs one command, and tells whether it succeeded. A quiet one shows nothing and can ask nothing. */
export type Wrangler = (args: readonly string[], options?: { readonly quiet: boolean }) => boolean;

export const runWrangler: Wrangler = (args, options) => {
  const { status, signal, error } = spawnSync(process.execPath, [WRANGLER, ...args], {
    cwd: PROJECT_ROOT,
    env: { ...process.env, ...NO_SIDE_TRAFFIC },
    stdio: options?.quiet ? 'ignore' : 'inherit',
  });
  if (error) throw error;
  if (signal) throw new Error(`wrangler was ended by ${signal}`);
  return status === 0;
};
