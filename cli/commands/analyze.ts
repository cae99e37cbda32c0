import { Budget, RUN_LIMITS } from '../../engine/budget.ts';
import { invalid, isOverLimit, within } from '../../engine/errors.ts';
import type { Json, JsonObject } from '../../engine/json.ts';
import type { Analyzer } from '../../engine/pipeline/stage.ts';
import { type AnalyzeResponse, respond } from '../../engine/respond.ts';
import { parseJson } from '../../engine/settings/document.ts';
import { defineCommand, EXIT, type Options, UsageError, type Values } from './command.ts';
import { Corpus } from './corpus.ts';
import { INDEX_OPTIONS, nameOf, packReader, readText, STANDARD_INPUT, workspaceFrom } from './inputs.ts';
import { asJson, printable, printLines } from './terminal.ts';
import { stageTable, tokenTable } from './token-table.ts';

const OPTIONS = {
  analyzer: { type: 'string', short: 'a', value: 'NAME', help: 'A built-in analyzer, or one from the settings' },
  'char-filter': { type: 'string', multiple: true, value: 'PART', help: 'A char filter; repeat it for more' },
  tokenizer: { type: 'string', short: 't', value: 'PART', help: 'A tokenizer' },
  filter: { type: 'string', multiple: true, value: 'PART', help: 'A token filter; repeat it for more' },
  field: { type: 'string', value: 'NAME', help: 'The analyzer of a field in the mappings' },
  normalizer: { type: 'string', value: 'NAME', help: 'A normalizer' },
  ...INDEX_OPTIONS,
  file: {
    type: 'string',
    short: 'f',
    multiple: true,
    value: 'FILE',
    help: 'Read text from a file; - is standard input',
  },
  charset: { type: 'string', value: 'NAME', help: 'The encoding of that text, if not UTF-8 or UTF-16' },
  lines: { type: 'boolean', short: 'l', help: 'Analyze each line that is not blank by itself' },
  explain: { type: 'boolean', short: 'e', help: 'Show what leaves each stage' },
  json: { type: 'boolean', help: 'Print the response of _analyze, on one line' },
} as const satisfies Options;

type Flags = Values<typeof OPTIONS>;

/** A process has far more memory than a Worker, so a long text gets up to this many times a request's limits. */
const MAX_BUDGET_SCALE = 10;
const LENGTH_PER_BUDGET = 50_000;

export const command = defineCommand({
  summary: 'Shows the tokens that an analyzer makes of a text.',
  usage: '[options] [TEXT…]',
  options: OPTIONS,
  details: `
A PART is a name or a JSON definition, and filters may also be names with commas between.
Without TEXT or --file, the text is read from standard input.

Examples:
  edge-analyze analyze --analyzer kuromoji "東京で食べました"
  edge-analyze analyze --tokenizer standard --filter lowercase,porter_stem --explain "Running Foxes"
  edge-analyze analyze --settings index.json --config-dir config --field title --lines --json < titles.txt`,

  async run(flags, positionals) {
    const paths = textPaths(flags, positionals);
    const analyzer = await analyzerFor(flags);
    if (flags.lines) {
      await analyzeLines(analyzer, await Corpus.open(paths, flags.charset), flags);
    } else {
      const texts = [...positionals];
      for (const path of paths) texts.push(withPlainLineEnds(await readText(path, flags.charset)));
      const response = await answer(analyzer, texts, flags);
      await printLines(flags.json ? [asJson(response)] : tableOf(response));
    }
    return EXIT.ok;
  },
});

async function analyzeLines(analyzer: Analyzer, corpus: Corpus, flags: Flags): Promise<void> {
  for await (const batch of corpus.batches()) {
    const rows: string[] = [];
    try {
      for (const { file, line, text } of batch) {
        const response = await answer(analyzer, [text], flags).catch((error) => {
          throw within(`line ${line} of ${nameOf(file)}`, error);
        });
        if (flags.json) rows.push(asJson({ file, line, ...response }));
        else rows.push([`${printable(file)}:${line}: ${asJson(text)}`, ...tableOf(response), ''].join('\n'));
      }
    } catch (error) {
      await printLines(rows);
      throw error;
    }
    if (!(await printLines(rows))) return;
  }
}

function textPaths({ file, lines, settings }: Flags, positionals: readonly string[]): string[] {
  if (positionals.length > 0) {
    if (file) throw new UsageError('give the text as arguments or with --file, not both');
    if (lines) throw new UsageError('--lines reads standard input, or the files that --file names');
    return [];
  }
  if (!file && process.stdin.isTTY) throw new UsageError('give a text as an argument, with --file, or through a pipe');
  const paths = file ?? [STANDARD_INPUT];
  if ([settings, ...paths].filter((path) => path === STANDARD_INPUT).length > 1) {
    throw new UsageError('standard input can be read only once; give the text as an argument or in a file');
  }
  return paths;
}

async function analyzerFor(flags: Flags): Promise<Analyzer> {
  const body = await choiceOf(flags);
  const given = await workspaceFrom({ settings: flags.settings, configDir: flags['config-dir'] });
  // The built-in normalizer is reached only through an index, and an empty one will do.
  const [workspace] = await given.with(flags.normalizer !== undefined && !given.definition ? { settings: {} } : {});
  const analyzer = await workspace.analyzer(await workspace.choice(body));
  // `_analyze` shows a built-in analyzer as one stage. The table is free to open it up.
  return flags.json ? analyzer : { ...analyzer, custom: true, explainGaps: analyzer.gaps };
}

/** The keys of an `_analyze` body that pick its analyzer. */
async function choiceOf(flags: Flags): Promise<JsonObject> {
  const named = (['analyzer', 'normalizer', 'field'] as const).filter((flag) => flags[flag] !== undefined);
  const chained = (['tokenizer', 'filter', 'char-filter'] as const).find((flag) => flags[flag] !== undefined);
  const [first, second] = [...named, chained];
  if (second) throw new UsageError(`give --${first} or --${second}, not both`);
  if (flags.field !== undefined && flags.settings === undefined) {
    throw new UsageError('--field needs --settings, with the mappings that define the field');
  }
  if (named.length > 0) return { [named[0]]: flags[named[0]] };
  return {
    ...(flags.tokenizer !== undefined && { tokenizer: await partOf('--tokenizer', flags.tokenizer) }),
    ...(flags.filter && { filter: await partsOf('--filter', flags.filter) }),
    ...(flags['char-filter'] && { char_filter: await partsOf('--char-filter', flags['char-filter']) }),
  };
}

const isDefinition = (value: string): boolean => /^\s*[{[]/.test(value);

async function partOf(flag: string, value: string): Promise<Json> {
  if (!isDefinition(value)) return value.trim();
  return parseJson(value).catch((error) => Promise.reject(within(flag, error)));
}

function partsOf(flag: string, values: readonly string[]): Promise<Json[]> {
  const parts = values.flatMap((value) => (isDefinition(value) ? value : value.split(',')));
  return Promise.all(parts.map((part) => partOf(flag, part)));
}

/** The same text gives the same tokens and offsets, whichever system saved it and whether or not `echo` sent it. */
function withPlainLineEnds(text: string): string {
  const plain = text.replace(/\r\n?/g, '\n');
  return plain.endsWith('\n') ? plain.slice(0, -1) : plain;
}

async function answer(analyzer: Analyzer, text: string[], { explain = false, lines }: Flags): Promise<AnalyzeResponse> {
  const length = text.reduce((sum, value) => sum + value.length, 0);
  const scale = Math.min(MAX_BUDGET_SCALE, 1 + Math.floor(length / LENGTH_PER_BUDGET));
  const budget = new Budget({
    steps: scale * RUN_LIMITS.steps,
    tokens: scale * RUN_LIMITS.tokens,
    text: scale * RUN_LIMITS.text,
  });
  try {
    const request = { choice: { by: 'default' }, text, explain, attributes: [] } as const;
    return await respond(analyzer, request, packReader(), Number.POSITIVE_INFINITY, budget);
  } catch (error) {
    if (lines || scale === 1 || !isOverLimit(error)) throw error;
    throw invalid(`${(error as Error).message}; --lines takes a long text a line at a time`);
  }
}

function tableOf(response: AnalyzeResponse): Iterable<string> {
  return 'tokens' in response ? tokenTable(response.tokens) : stageTable(response.detail);
}
