// npm's `prepare` script, which is all that npm runs to build a dependency from git. npm also runs it for each install
// and each `npx edge-analyze` in a checkout, which works from its sources, and there it does nothing.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * @param {string} node
 * @param {string} script
 */
function run(node, script) {
  const { status, error } = spawnSync(node, [script], { cwd: ROOT, stdio: ['ignore', 2, 2] });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const calledFrom = realpathSync(process.env.INIT_CWD ?? ROOT) + sep;
if (!calledFrom.startsWith(ROOT)) {
  run(process.execPath, 'cli/setup.mjs');
  run(join(ROOT, 'node_modules', '.bin', 'node'), 'cli/package/build.ts');
}
