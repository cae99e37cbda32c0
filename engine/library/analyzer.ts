import { Budget, STORED_INDEX_LIMITS } from '../budget.ts';
import type { Part } from '../component/plan.ts';
import { Workspace } from '../diagnose/workspace.ts';
import { invalid } from '../errors.ts';
import { checkKeys, isJsonObject, type JsonObject } from '../json.ts';
import type { PackReader } from '../packs/reader.ts';
import type { ChunkSource } from '../packs/source.ts';
import { type AnalyzedToken, analyze } from '../pipeline/analyze.ts';
import { type Explanation, explain } from '../pipeline/explain.ts';
import type { Analyzer as LinkedAnalyzer, Run } from '../pipeline/stage.ts';
import { maxTokenCount } from '../settings/index-definition.ts';
import { CHOICE_KEYS, parseAnalyzerChoice } from '../settings/request.ts';
import { localResources } from '../settings/resources.ts';
import { type Folder, folderWith } from './files.ts';
import { packReaders } from './pack-readers.ts';

/** Give one of `analyzer`, `normalizer` and `field`, or a chain. With none it is the default analyzer. */
export interface AnalyzerOptions {
  /** A built-in analyzer, or one of `settings`. */
  readonly analyzer?: string;
  readonly normalizer?: string;
  /** A field of `mappings`. */
  readonly field?: string;
  /** The parts of a chain are names, or definitions such as `{ type: 'ngram', max_gram: 2 }`. */
  readonly char_filter?: Part | readonly Part[];
  readonly tokenizer?: Part;
  readonly filter?: Part | readonly Part[];
  /** As in the body of `PUT /{index}`. */
  readonly settings?: JsonObject;
  readonly mappings?: JsonObject;
  /** What options such as `synonyms_path` name, by path. Bytes are decoded as an uploaded file is. */
  readonly files?: Readonly<Record<string, string | Uint8Array | ArrayBuffer>>;
  /** Where dictionaries come from. */
  readonly chunks?: ChunkSource;
}

/** Serves any number of calls, also at once. A list of texts is analyzed as the values of one field. */
export interface Analyzer {
  /**
   * The `tokens` of `_analyze`.
   *
   * @example
   * await analyzer.analyze('Hi'); // [{ token: 'hi', start_offset: 0, end_offset: 2, type: '<ALPHANUM>', position: 0 }]
   */
  analyze(text: string | readonly string[]): Promise<AnalyzedToken[]>;
  /**
   * The `detail` of `_analyze` with `explain`: for a custom analyzer, what each stage gave.
   *
   * @example
   * const detail = await analyzer.explain('Hi');
   * if (detail.custom_analyzer) console.table(detail.tokenizer.tokens);
   */
  explain(text: string | readonly string[]): Promise<Explanation>;
  /** The old spellings in the options, each with what it was read as. */
  readonly warnings: readonly string[];
}

const KEYS = [...CHOICE_KEYS, 'settings', 'mappings', 'files', 'chunks'];

/** `createAnalyzer`, for a host that may have a folder of files under those of the options. */
export async function openAnalyzer(options: AnalyzerOptions, folder?: Folder): Promise<Analyzer> {
  checkOptions(options);
  const { settings, mappings, files, chunks, ...rest } = options;
  if (rest.field !== undefined && mappings === undefined) throw invalid('[field] needs [mappings]');
  const newReader = packReaders(chunks);
  const { readFile, listFiles } = folderWith(files, folder);
  const resources = { ...localResources(newReader(), readFile, listFiles), budget: new Budget(STORED_INDEX_LIMITS) };
  const warnings = new Set<string>();
  // Even a built-in normalizer is found only through an index.
  const index = { settings: settings ?? (rest.normalizer === undefined ? undefined : {}), mappings };
  const [workspace] = await new Workspace(resources, (message) => void warnings.add(message)).with(index);

  const body = await workspace.modernize(rest);
  if ('text' in body) throw invalid('[text] is not an option; pass it to analyze(text)');
  checkKeys(body, KEYS);
  const { definition } = workspace;
  const linked = await workspace.analyzer(parseAnalyzerChoice(body, definition !== undefined));
  // The default limit guards a server's responses. Here the budget is limit enough.
  const isLimited = definition?.settings.has('index.analyze.max_token_count');
  const limit = definition && isLimited ? maxTokenCount(definition.settings) : Number.POSITIVE_INFINITY;
  return { ...callsOf(linked, limit, newReader), warnings: [...warnings] };
}

export function checkOptions(options: unknown): void {
  if (!isJsonObject(options)) throw invalid("the options must be an object, such as { analyzer: 'english' }");
}

function callsOf(linked: LinkedAnalyzer, limit: number, newReader: () => PackReader): Omit<Analyzer, 'warnings'> {
  const call = <Value>(text: unknown, work: (values: readonly string[], run: Run) => Value) => {
    const values = valuesOf(text);
    const packs = newReader();
    return packs.run(() => work(values, { budget: new Budget(), packs }));
  };
  const tokensOf = (values: readonly string[], run: Run) => analyze(linked, values, limit, run);
  const detailOf = (values: readonly string[], run: Run) =>
    explain(linked, values, { attributes: [], maxTokenCount: limit }, run);
  return { analyze: async (text) => call(text, tokensOf), explain: async (text) => call(text, detailOf) };
}

/** A list is copied, since the caller may change it while dictionaries load. */
function valuesOf(text: unknown): readonly string[] {
  if (typeof text === 'string') return [text];
  const values: unknown[] | undefined = Array.isArray(text) ? [...text] : undefined;
  if (values?.every((value) => typeof value === 'string')) return values;
  throw invalid('the text must be a string or a list of strings');
}
