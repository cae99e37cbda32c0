import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { deploy, parseDeployArguments } from '../../cli/deployment.ts';
import { runWrangler } from '../../cli/run-wrangler.ts';

const folder = mkdtempSync(join(tmpdir(), 'deploy $HOME; '));
afterAll(() => rmSync(folder, { recursive: true }));
const packs = ['a', 'b'].map((name) => join(folder, `${name}.pack`));
for (const pack of packs) writeFileSync(pack, pack);
const [A, B] = ['store/packs/a.pack', 'store/packs/b.pack'];

/** An account in memory, whose commands that start with one of `failing` fail. */
function account({ stored = {}, failing = [], flags = [] } = {}) {
  const commands = [];
  const lines = [];
  const wrangler = (args) => {
    const command = args.slice(0, 4).join(' ').replace(/^r2 /, '');
    commands.push(command);
    if (failing.some((start) => command.startsWith(start))) return false;
    if (args[1] === 'object') expect(args).toContain('--remote');
    if (args[2] !== 'get') return true;
    if (stored[args[3]]) writeFileSync(args[5], stored[args[3]]);
    return args[3] in stored;
  };
  const say = (line) => lines.push(line);
  const run = () => deploy({ ...parseDeployArguments(flags), bucket: 'store', packs, wrangler, say });
  return { commands, lines, run };
}

test('a new account gets the bucket, then the packs, then the code', () => {
  const { commands, run } = account({ failing: ['bucket info'] });
  run();
  expect(commands).toEqual([
    'bucket info store',
    'bucket create store',
    ...[A, B].flatMap((object) => [`object get ${object}`, `object put ${object}`]),
    'deploy',
  ]);
});

test('a sound pack is left alone, and a damaged one is replaced', () => {
  const { commands, run } = account({ stored: { [A]: readFileSync(packs[0]), [B]: 'cut short' } });
  run();
  expect(commands).toEqual(['bucket info store', `object get ${A}`, `object get ${B}`, `object put ${B}`, 'deploy']);
});

test.each([
  ['bucket', /neither found nor created/],
  [`object put ${A}`, /a\.pack\] could not be uploaded/],
  [`object put ${B}`, /b\.pack\] could not be uploaded/],
])('nothing is deployed when %s fails', (command, reason) => {
  const { commands, run } = account({ failing: [command] });
  expect(run).toThrow(reason);
  expect(commands).not.toContain('deploy');
});

test('a failed deploy is an error', () => {
  expect(account({ failing: ['deploy'] }).run).toThrow(/wrangler deploy failed/);
});

test('a dry run names the packs, and only builds', () => {
  const { commands, lines, run } = account({ flags: ['--dry-run', '--outdir', folder] });
  run();
  expect(commands).toEqual([`deploy --dry-run --outdir ${folder}`]);
  expect(lines.slice(1)).toEqual([`  ${A}`, `  ${B}`]);
});

test.each(['--dryrun', '--local', '--persist-to x', '--persist-to=', '--local --persist-to x --dry-run'])(
  '%s is refused',
  (flags) => expect(() => parseDeployArguments(flags.split(' '))).toThrow(/--(dryrun|local)/),
);

test('a pack goes into local storage once', () => {
  const lines = [];
  const deployment = {
    ...parseDeployArguments(['--local', '--persist-to', join(folder, 'data')]),
    bucket: 'store',
    packs: [packs[0]],
    wrangler: (args) => {
      expect(args).toContain('--local');
      return runWrangler(args, { quiet: true });
    },
    say: (line) => lines.push(line),
  };
  deploy(deployment);
  deploy(deployment);
  expect(lines).toEqual([`${A} was uploaded`, `${A} is in place`]);
});
