// Installs the dependencies when they differ from the lockfile. It runs ahead of every npm script, on whichever Node the
// user has, so it is plain JavaScript without dependencies. What it installs includes the Node that all else runs on.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, readlinkSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PROJECT_NODE = join(ROOT, 'node_modules', '.bin', 'node');
const INSTALL_LOCK = join(ROOT, '.cache', 'install.lock');

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockfile) {
  return existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {};
}

function isInstalled() {
  // npm writes this record last, so an interrupted installation does not count.
  const installed = packagesIn(join(ROOT, 'node_modules', '.package-lock.json'));
  const wanted = Object.entries(packagesIn(join(ROOT, 'package-lock.json'))).filter(([path]) => path !== '');
  return (
    existsSync(PROJECT_NODE) &&
    wanted.every(([path, { version, optional }]) =>
      path in installed ? installed[path].version === version && existsSync(join(ROOT, path)) : optional,
    )
  );
}

/**
 * @param {unknown} error
 * @param {string} code
 */
function hasCode(error, code) {
  return error instanceof Error && 'code' in error && error.code === code;
}

/** Waits for other installations in this folder. The lock is a link, which is made in one step, to its holder's pid. */
async function takeInstallLock() {
  mkdirSync(dirname(INSTALL_LOCK), { recursive: true });
  for (;;) {
    try {
      symlinkSync(String(process.pid), INSTALL_LOCK);
      process.on('exit', () => rmSync(INSTALL_LOCK, { force: true }));
      return;
    } catch (error) {
      if (!hasCode(error, 'EEXIST')) throw error;
    }
    try {
      process.kill(Number(readlinkSync(INSTALL_LOCK)), 0);
    } catch (error) {
      if (hasCode(error, 'ESRCH')) rmSync(INSTALL_LOCK, { force: true });
    }
    await sleep(200);
  }
}

/** @param {string} node The Node to run npm on. */
async function install(node) {
  // Unlike `npm ci`, this leaves in place what a running server uses; `--no-save` keeps the lockfile as it is.
  const flags = ['--no-save', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  // npm hands its own flags down, as under `npm pack --dry-run` or `npm install --global`.
  flags.push('--no-dry-run', '--no-global');
  const npm = process.env.npm_execpath;
  const [command, ...args] = npm?.endsWith('npm-cli.js') ? [node, npm] : ['npm'];
  const child = spawn(command, [...args, 'install', ...flags], { cwd: ROOT, stdio: ['ignore', 2, 2] });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill());
  const [status] = await once(child, 'exit');
  if (status !== 0 || child.killed) process.exit(status || 1);
}

if (!isInstalled()) {
  await takeInstallLock();
  if (!isInstalled()) {
    console.error('Installing dependencies…');
    await install(process.execPath);
    // npm leaves out the optional native packages that ask for a newer Node than its own, and Vitest needs one.
    if (realpathSync(PROJECT_NODE) !== process.execPath) await install(PROJECT_NODE);
  }
}
