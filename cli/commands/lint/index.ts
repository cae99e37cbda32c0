import { join } from 'node:path';
import { lint, type Problem, type Severity } from '../../../engine/diagnose/lint/index.ts';
import { Workspace } from '../../../engine/diagnose/workspace.ts';
import { quote } from '../../../engine/errors.ts';
import type { JsonObject } from '../../../engine/json.ts';
import { modernizeIndexBody, type Warn } from '../../../engine/legacy/index.ts';
import { withCode } from '../../../engine/on-demand.ts';
import { resourcesForChecking, settingsPath } from '../checked-index.ts';
import { defineCommand, EXIT, UsageError } from '../command.ts';
import { INDEX_OPTIONS, readIndexBody, readText, STANDARD_INPUT, warnOnce } from '../inputs.ts';
import { print, printable } from '../terminal.ts';
import { SettingsLines } from './settings-lines.ts';

const GRAVEST_FIRST: readonly string[] = ['error', 'warning', 'info'] satisfies Severity[];

/** Its `file` and `line` are ones that an editor can open. */
type PlacedProblem = Problem & { readonly file: string; readonly line: number };

export const command = defineCommand({
  summary: 'Lists the problems in settings and their rule files, each with its mend.',
  usage: '--settings FILE [options]',
  options: {
    ...INDEX_OPTIONS,
    text: { type: 'string', multiple: true, value: 'TEXT', help: 'Also try the analyzers on this text; repeatable' },
    'fail-on': { type: 'string', value: 'LEVEL', help: 'The least that fails: error, warning (the default) or info' },
    json: { type: 'boolean', help: 'Print the problems as JSON' },
  },
  details: `
Each problem is a line of the form file:line: severity: component: problem; mend (code).
An error makes a cluster refuse the index or a document. A warning loses something quietly,
such as a synonym that lenient drops. The exit code is 1 if there is either.

Examples:
  edge-analyze lint --settings index.json --config-dir config
  edge-analyze lint -s index.yml -c config --fail-on error --json
  edge-analyze lint -s index.json --text "<b>Wi-Fi</b> routers"`,

  async run({ settings, 'config-dir': configDir, text, 'fail-on': failOn = 'warning', json }, positionals) {
    const path = settingsPath(settings, positionals);
    const failing = GRAVEST_FIRST.slice(0, GRAVEST_FIRST.indexOf(failOn) + 1);
    if (failing.length === 0) throw new UsageError(`--fail-on takes error, warning or info, not ${quote(failOn)}`);

    const warn = warnOnce();
    const workspace = new Workspace(await resourcesForChecking(configDir, warn), warn);
    const sections = await sectionsOf(path, warn);
    const found = await lint({ ...sections, text }, workspace);
    const problems = await placed(found.problems, path, configDir);
    await print(json ? `${JSON.stringify({ problems })}\n` : inWords(problems));
    return problems.some(({ severity }) => failing.includes(severity)) ? EXIT.problems : EXIT.ok;
  },
});

async function sectionsOf(path: string, warn: Warn): Promise<JsonObject> {
  const given = await readIndexBody(path);
  // Lint meets the same fault in settings that cannot be modernized, and lists it among the others.
  const modernized = async () => withCode(() => modernizeIndexBody(given, warn));
  const { settings = {}, mappings } = await modernized().catch(() => given);
  return { settings, mappings };
}

async function placed(problems: readonly Problem[], path: string, configDir = ''): Promise<PlacedProblem[]> {
  // Standard input cannot be read again.
  const lines = await SettingsLines.of(path === STANDARD_INPUT ? '' : await readText(path));
  return problems.map((problem) =>
    problem.file === undefined
      ? { ...problem, file: path, line: lines.lineOf(problem) }
      : { ...problem, file: join(configDir, problem.file), line: problem.line ?? 1 },
  );
}

function inWords(problems: readonly PlacedProblem[]): string {
  if (problems.length === 0) return 'No problems.\n';
  const lines = problems.map(({ file, line, severity, component, message, code }) =>
    printable(`${file}:${line}: ${severity}: ${component}: ${message} (${code})`),
  );
  const counts = GRAVEST_FIRST.flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count === 0 ? [] : `${count} ${severity}${count === 1 || severity === 'info' ? '' : 's'}`;
  });
  return `${lines.join('\n')}\n\n${counts.join(', ')}.\n`;
}
