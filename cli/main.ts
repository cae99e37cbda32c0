import { AnalysisError, didYouMean, quote } from '../engine/errors.ts';
import manifest from '../package.json' with { type: 'json' };
import { helpOf, listed, parseArguments } from './commands/arguments.ts';
import { type Command, EXIT, type ExitCode, UsageError } from './commands/command.ts';
import { inLocalTerms } from './commands/mends.ts';
import { print, report } from './commands/terminal.ts';

export const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['analyze', () => import('./commands/analyze.ts')],
  ['lint', () => import('./commands/lint/index.ts')],
  ['diff', () => import('./commands/diff/index.ts')],
  ['push', () => import('./commands/push/index.ts')],
  ['serve', () => import('./commands/serve.ts')],
]);

/** Runs a command line, and sets the exit code. */
export async function main(args: string[]): Promise<void> {
  // `print` hears of a failed write. Without a listener, the same failure would also end the process with a stack trace.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  try {
    process.exitCode = await dispatch(args);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    report(`edge-analyze: ${error instanceof AnalysisError ? inLocalTerms(error) : message}`);
    if (error instanceof UsageError) report(`See edge-analyze ${COMMANDS.has(args[0]) ? `${args[0]} ` : ''}--help.`);
    process.exitCode = EXIT.failed;
  }
}

async function dispatch([name, ...args]: string[]): Promise<ExitCode> {
  if (name === undefined) {
    process.stderr.write(await overview());
    return EXIT.failed;
  }
  if (name === '--version' || name === '-v') return show(`${manifest.version}\n`);
  if (name === 'help' && args.length > 0) return dispatch([args[0], '--help']);
  if (name === 'help' || name === '--help' || name === '-h') return show(await overview());

  const load = COMMANDS.get(name);
  if (!load) {
    const names = [...COMMANDS.keys()];
    const mend = didYouMean(name, [...names, '--help', '--version']) || `; start with one of ${names.join(', ')}`;
    throw new UsageError(`unknown command ${quote(name)}${mend}`);
  }
  const { command } = await load();
  const { values, positionals } = parseArguments(command, args);
  return values.help ? show(helpOf(name, command)) : command.run(values, positionals);
}

async function show(text: string): Promise<ExitCode> {
  await print(text);
  return EXIT.ok;
}

async function overview(): Promise<string> {
  const rows = await Promise.all([...COMMANDS].map(async ([name, load]) => [name, (await load()).command.summary]));
  return `Elasticsearch's text analysis without Elasticsearch.

Usage: edge-analyze COMMAND [options]

Commands:
${listed(rows)}

edge-analyze COMMAND --help lists a command's options, and edge-analyze --version gives the version.
The exit code is 0 for success, 1 when a check finds problems, and 2 for bad use or input.
`;
}
