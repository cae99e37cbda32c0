import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { temporaryDirectory } from './server.ts';

const MAIN = new URL('../../cli/main.ts', import.meta.url);
const START = `import { main } from '${MAIN}'; await main(process.argv.slice(1));`;

/** A temporary folder of files by their paths. Each is text, bytes, or a value to save as JSON. */
export function folderWith(files) {
  const folder = temporaryDirectory();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

/** Runs a command line, which is split at its spaces, in a child process. */
export async function runIn(folder, line, { input = '', env = {} } = {}) {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', START, '--', ...line.split(' ')], {
    cwd: folder,
    env: { ...process.env, ...env },
  });
  child.stdin.on('error', () => {}).end(input);
  const [[status], out, errors] = await Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]);
  return { status, out, errors };
}
