import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { packagedChunks } from '../../cli/pack-files.ts';
import { Budget } from '../../engine/budget.ts';
import { CHAR_FILTERS, TOKENIZERS } from '../../engine/catalog.ts';
import { isOverLimit } from '../../engine/errors.ts';
import type { JsonObject } from '../../engine/json.ts';
import { createChunkCache } from '../../engine/packs/cache.ts';
import { PackReader } from '../../engine/packs/reader.ts';
import type { Analyzer, CharFilter, Tokenizer } from '../../engine/pipeline/stage.ts';
import { AnalyzerCompiler } from '../../engine/settings/analyzer-compiler.ts';
import { linkAnalyzer } from '../../engine/settings/link.ts';
import { parseAnalyzerChoice } from '../../engine/settings/request.ts';
import { localResources } from '../../engine/settings/resources.ts';
import { readSentences } from '../corpus.ts';
import { type BenchOptions, formatCount, printHead, printRow } from '../section.ts';

const SHORT = 10_000;
const FACTOR = 10;
const LONG = SHORT * FACTOR;
const ROUNDS = 3;
/** Below these, the clock and the heap's own drift would decide a ratio. */
const MIN_MICROSECONDS = 300;
const MIN_BYTES = 150_000;

/** By a component's name up to the first underscore. The others read English. */
const LANGUAGES = new Map([
  ['cjk', 'ja'],
  ['icu', 'ja'],
  ['ik', 'zh'],
  ['kuromoji', 'ja'],
  ['nori', 'ko'],
  ['smartcn', 'zh'],
  ['thai', 'th'],
]);

const REPEATED = ['a', '1', ' ', '.', '\u0301'];
const REPEATED_BY_LANGUAGE = new Map([
  ['en', ['/', '<', '&']],
  ['ja', ['ア', '々', 'ﾞ']],
  ['ko', ['가']],
  ['th', ['ก']],
  ['zh', ['一']],
]);

const cache = createChunkCache();

type Apply = CharFilter | Tokenizer;
type Texts = readonly [short: string, long: string];
type Analyze = (text: string) => unknown;

/** What `FACTOR` short texts cost together, and what one long text costs. Both load the collector alike. */
interface Costs {
  readonly shortBatch: number;
  readonly long: number;
}

async function link(request: JsonObject, packs: PackReader): Promise<Analyzer> {
  const choice = parseAnalyzerChoice(request, false);
  if (choice.by !== 'chain') throw new Error(`${JSON.stringify(request)} is not a chain`);
  return linkAnalyzer(await new AnalyzerCompiler(undefined, localResources(packs)).inline(choice.chain));
}

/** Decoded from bytes as a request's text is, since V8 reads a joined or sliced string more slowly. */
function textsOf(unit: string): Texts {
  const fill = (length: number) => Buffer.from(''.padEnd(length, unit)).toString();
  return [fill(SHORT), fill(LONG)];
}

function microsecondsOf(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

function liveBytes(collect: () => void): number {
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const runBatch = (analyze: Analyze, text: string): unknown[] => Array.from({ length: FACTOR }, () => analyze(text));

function timeCosts(analyze: Analyze, [shortText, longText]: Texts): Costs {
  let [shortBatch, long] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    shortBatch = Math.min(
      shortBatch,
      microsecondsOf(() => runBatch(analyze, shortText)),
    );
    long = Math.min(
      long,
      microsecondsOf(() => analyze(longText)),
    );
  }
  return { shortBatch, long };
}

/** Counts what dropping a result frees, so that tables and code made on the way stay out of the figure. */
function memoryCosts(analyze: Analyze, [shortText, longText]: Texts, collect: () => void): Costs {
  const kept: unknown[] = [];
  // In a frame of its own, since a live frame's registers would keep the results.
  const fill = () => kept.push(runBatch(analyze, shortText), analyze(longText));
  fill();
  collect();
  const withBoth = liveBytes(collect);
  kept[1] = undefined;
  const withBatch = liveBytes(collect);
  kept[0] = undefined;
  return { shortBatch: withBatch - liveBytes(collect), long: withBoth - withBatch };
}

/** Gives nothing where the budget refuses the text. */
async function measure(
  apply: Apply,
  unit: string,
  costsOf: (analyze: Analyze, texts: Texts) => Costs,
): Promise<Costs | undefined> {
  const packs = new PackReader(cache, packagedChunks);
  const analyze = (text: string) => apply(text, { budget: new Budget(), packs });
  try {
    return await packs.run(() => costsOf(analyze, textsOf(unit)));
  } catch (error) {
    if (isOverLimit(error)) return undefined;
    throw error;
  }
}

function ratioOf({ shortBatch, long }: Costs, floor: number): number {
  return long < floor ? 0 : (FACTOR * long) / Math.max(shortBatch, floor);
}

function formatRatio(costs: Costs | undefined, floor: number, character?: string): string {
  if (!costs) return 'limit';
  if (costs.long < floor) return 'too small';
  return ratioOf(costs, floor).toFixed(1) + (character ? ` ${formatCharacter(character)}` : '');
}

function formatCharacter(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

async function printComponent(name: string, apply: Apply, corpus: string, collect: () => void): Promise<void> {
  const language = LANGUAGES.get(name.split('_')[0]) ?? 'en';
  const text = `${readSentences(corpus, language).join(' ')} `;
  const memoryOn = (unit: string) => measure(apply, unit, (analyze, texts) => memoryCosts(analyze, texts, collect));
  const cells = [
    formatRatio(await measure(apply, text, timeCosts), MIN_MICROSECONDS),
    formatRatio(await memoryOn(text), MIN_BYTES),
  ];

  const answered: { character: string; time: Costs }[] = [];
  const refused: string[] = [];
  for (const character of [...REPEATED, ...(REPEATED_BY_LANGUAGE.get(language) ?? [])]) {
    const time = await measure(apply, character, timeCosts);
    if (time) answered.push({ character, time });
    else refused.push(formatCharacter(character));
  }
  const worstBy = (score: (time: Costs) => number) => answered.toSorted((a, b) => score(b.time) - score(a.time)).at(0);
  const steepest = worstBy((time) => ratioOf(time, MIN_MICROSECONDS));
  // Full collections are too slow to spend on every character.
  const slowest = worstBy(({ long }) => long);
  printRow(name, [
    ...cells,
    formatRatio(steepest?.time, MIN_MICROSECONDS, steepest?.character),
    formatRatio(slowest && (await memoryOn(slowest.character)), MIN_BYTES, slowest?.character),
    slowest ? (slowest.time.long / 1000).toFixed(1) : 'limit',
    refused.length > 0 ? `limit ${refused.join(' ')}` : '',
  ]);
}

export async function run({ corpus }: BenchOptions): Promise<void> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  const packs = new PackReader(cache, packagedChunks);
  const method =
    `CPU time and memory held by the result, at ${formatCount(LONG)} characters over ${formatCount(SHORT)}; ` +
    `${FACTOR} is linear, ${FACTOR ** 2} quadratic; ` +
    'of a few repeated characters, time is for the steepest, memory and ms for the slowest';
  const columns = ['text: time', 'text: memory', 'repeated: time', 'repeated: mem.', 'repeated: ms', 'refused'];

  printHead(`Tokenizers: ${method}`, columns);
  for (const [name, { example }] of await TOKENIZERS.loadAll()) {
    const { tokenizer } = await link({ tokenizer: { ...example, type: name } }, packs);
    await printComponent(name, tokenizer.apply, corpus, collect);
  }
  printHead('Char filters: the same', columns);
  for (const [name, { example }] of await CHAR_FILTERS.loadAll()) {
    const { charFilters } = await link({ tokenizer: 'keyword', char_filter: [{ ...example, type: name }] }, packs);
    await printComponent(name, charFilters[0].apply, corpus, collect);
  }
}
