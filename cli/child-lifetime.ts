import { type ChildProcess, spawn } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { basename } from 'node:path';

/**
 * Signals a child once this process has ended, even by SIGKILL, which no handler sees. A shell waits on a pipe from this
 * process, and the system closes that pipe however the process ends.
 */
function endWithThisProcess(child: ChildProcess, signal: 'TERM' | 'KILL'): void {
  const watcher = spawn('sh', ['-c', 'read -r line; kill -s "$1" "$2"', 'watcher', signal, String(child.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watcher.on('error', (error) => console.warn(`${child.spawnfile} may outlive this process: ${error.message}`));
  // The child's pid may pass to another process from here on.
  child.once('exit', () => watcher.kill('SIGKILL'));
}

function watchWorkerd(message: unknown): void {
  const { process: child } = message as { process: ChildProcess };
  child.once('spawn', () => {
    if (basename(child.spawnfile) === 'workerd') endWithThisProcess(child, 'KILL');
  });
}

let watching = false;

/** Miniflare keeps its workerd to itself, and replaces one that crashes, so each is noticed as Node spawns it. */
export function endWorkerdWithThisProcess(): void {
  if (!watching) subscribe('child_process', watchWorkerd);
  watching = true;
}
