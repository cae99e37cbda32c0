import { exec } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../../cli/main.ts';
import { folderWith } from '../../support/command-folder.ts';
import { launch } from '../../support/server.ts';

const DOCUMENTED_URL = 'http://127.0.0.1:9200';
const MAIN = new URL('../../../cli/main.ts', import.meta.url);
const page = readFileSync(new URL('../../../docs/command-line.md', import.meta.url), 'utf8');

const files = Object.fromEntries(
  [...page.matchAll(/^```\w+ title="([^"]+)"\n(.*?)^```/gms)].map(([, path, text]) => [path, text]),
);
const examples = [...page.matchAll(/^\$ (.+)\n((?:(?!\$ |```).*\n)*)/gm)].map(([, line, output]) => [line, output]);

test.each(examples)(
  '%s',
  async (line, output) => {
    const folder = folderWith({
      ...files,
      'start.mjs': `import { main } from '${MAIN}'; await main(process.argv.slice(2));`,
    });
    const serve = () => launch([process.execPath, `${folder}/start.mjs`, 'serve']).ready();
    const url = line.includes(DOCUMENTED_URL) ? await serve() : DOCUMENTED_URL;
    const command = line.replace('edge-analyze', '"$NODE" start.mjs').replace(DOCUMENTED_URL, url);
    const env = { ...process.env, NODE: process.execPath, EDGE_ANALYZE_KEY: '' };
    const { stdout, stderr } = await promisify(exec)(command, { cwd: folder, env });
    expect(stdout.replaceAll(url, DOCUMENTED_URL)).toBe(output);
    // `yes` may complain of the pipe that closed, but the command itself must not.
    expect(stderr.replace(/^yes: .*\n/, '')).toBe('');
  },
  180_000,
);

test.each([...COMMANDS])('every option of %s is in the manual', async (name, load) => {
  const { command } = await load();
  const [section] = page.split(`\n## ${name}\n`)[1].split('\n## ');
  const own = Object.keys(command.options).filter((option) => option !== 'settings' && option !== 'config-dir');
  expect(own.filter((option) => !section.includes(`\`--${option}\``))).toEqual([]);
});
