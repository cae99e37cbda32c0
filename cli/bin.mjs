#!/usr/bin/env node
// The `edge-analyze` command. An installed package runs its build, and a checkout its sources, so that no build can be
// stale. It starts on whichever Node the user has, so it is plain JavaScript.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

const SOURCE = new URL('main.ts', import.meta.url);
const BUILT = new URL('../lib/main.js', import.meta.url);
const PARENT_CHECK_MILLISECONDS = 200;

/** npm runs a command through a shell and passes signals to that, and some shells then end without passing them on. */
function endWithNpmShell() {
  if (!/^["']?edge-analyze\b[^&]*$/.test(process.env.npm_lifecycle_script ?? '')) return;
  const shell = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_CHECK_MILLISECONDS).unref();
}

/** @param {URL} module */
async function run(module) {
  const { main } = await import(module.href);
  await main(process.argv.slice(2));
}

/** The sources need the dependencies, and the Node that is among them. */
async function runSources() {
  const setup = fileURLToPath(new URL('setup.mjs', import.meta.url));
  if (spawnSync(process.execPath, [setup], { stdio: ['ignore', 2, 2] }).status !== 0) process.exit(1);
  const node = realpathSync(new URL('../node_modules/.bin/node', import.meta.url));
  if (node === process.execPath) return run(SOURCE);

  const child = spawn(node, process.argv.slice(1), { stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  const [status, signal] = /** @type {[number | null, NodeJS.Signals]} */ (await once(child, 'exit'));
  process.exitCode = status ?? 128 + constants.signals[signal];
}

endWithNpmShell();
if (existsSync(SOURCE)) await runSources();
else if (existsSync(BUILT)) await run(BUILT);
else {
  console.error(
    'edge-analyze was installed from git without its build, which is its "prepare" script. ' +
      'Install it again with that script allowed, or from the tarball that "npm pack" makes in a clone.',
  );
  process.exitCode = 1;
}
