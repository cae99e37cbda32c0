import { ANALYZERS } from '../catalog.ts';
import type { AnalyzerComponent, Chain, Part, StageComponent } from '../component/define.ts';
import { readOptions } from '../component/options.ts';
import { groupsUnder, type Setting, type Settings } from '../component/settings.ts';
import { STOP_LIST_NAMES, type Words } from '../component/word-lists.ts';
import { failedValidation } from '../errors.ts';
import type { StopWords } from '../filters/stop.ts';
import { checkKeys, type Json, type JsonObject } from '../json.ts';
import { AnalyzerCompiler, CUSTOM_ANALYZER_OPTIONS } from '../settings/analyzer-compiler.ts';
import { analysisOfField, fieldsOf } from '../settings/mappings/fields.ts';
import { showSettings } from '../settings/settings-json.ts';
import { STAGE_COMPONENTS, type StageKind } from '../settings/stage-compiler.ts';
import { withStandIns } from './stand-ins.ts';
import type { Workspace } from './workspace.ts';

export type ExpandResponse = {
  char_filter: Part[];
  tokenizer: Part;
  filter: Part[];
  /** What the chain needs of its index and cannot hold itself: raised limits, and parts that its filters name. */
  settings?: JsonObject;
};

/** The options by which a filter names other parts of its index. */
const NAMING_OPTIONS = ['filter', 'filters', 'synonym_analyzer'];
/** The index settings that allow a type its wider ranges. */
const LIMITS: Readonly<Record<string, string>> = { ngram: 'index.max_ngram_diff', shingle: 'index.max_shingle_diff' };
/** A reader wants to see these even at their defaults. */
const TELLING_OPTIONS = ['language', 'pattern'];

/** An analyzer, a normalizer or a field's analysis, written out as an inline chain that gives the same tokens. */
export async function expand(body: JsonObject, outer: Workspace): Promise<ExpandResponse> {
  const [workspace, rest] = await outer.with(body);
  checkKeys(rest, ['analyzer', 'normalizer', 'field']);
  const choice = await workspace.choice(rest);
  if (!('name' in choice)) {
    throw failedValidation('give an [analyzer], a [normalizer] or a [field]');
  }
  // Whatever `_analyze` refuses is refused here in the same words, so that all below is known to be sound.
  await workspace.analyzer(choice);
  const writer = new ChainWriter(workspace);
  const chain = await writer[choice.by](choice.name);
  return writer.needed.size === 0 ? chain : { ...chain, settings: showSettings(writer.needed, false) };
}

class ChainWriter {
  /** The index settings that the chains written so far depend on. */
  readonly needed = new Map<string, Setting>();
  readonly #workspace: Workspace;
  readonly #settings: Settings;
  readonly #definitions = new Map<string, ReadonlyMap<string, Settings>>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#settings = workspace.definition?.settings ?? new Map();
  }

  async analyzer(name: string): Promise<ExpandResponse> {
    const definition = this.#definition('analyzer', name);
    const type = definition ? String(definition.get('type') ?? 'custom') : name;
    if (definition && type === 'custom') return this.#custom(definition);
    const component = (await ANALYZERS.load(type)) as AnalyzerComponent;
    const chain = component.chain(readOptions(component.options, definition ?? new Map()));
    return mapChain(withStandIns(chain), (kind, part) => this.#builtIn(kind, part));
  }

  async normalizer(name: string): Promise<ExpandResponse> {
    const definition = this.#definition('normalizer', name);
    if (definition && definition.get('type') !== 'lowercase') return this.#custom(definition);
    return mapChain({ tokenizer: 'keyword', filter: ['lowercase'] }, (kind, part) => this.#builtIn(kind, part));
  }

  async field(path: string): Promise<ExpandResponse> {
    const analysis = analysisOfField(fieldsOf(this.#workspace.definition?.mappings ?? {}), path);
    if (analysis.kind === 'keyword' && analysis.normalizer) return this.normalizer(analysis.normalizer);
    if (analysis.kind !== 'text') return mapChain({ tokenizer: 'keyword' }, (kind, part) => this.#builtIn(kind, part));
    const chain = await this.analyzer(analysis.analyzer ?? 'default');
    for (const part of analysis.extraFilters ?? []) chain.filter.push(await this.#builtIn('filter', part));
    return chain;
  }

  #definition(kind: string, name: string): Settings | undefined {
    const groups = this.#definitions.get(kind) ?? groupsUnder(this.#settings, `index.analysis.${kind}`);
    this.#definitions.set(kind, groups);
    return groups.get(name);
  }

  #custom(definition: Settings): Promise<ExpandResponse> {
    const { char_filter, tokenizer, filter } = readOptions(CUSTOM_ANALYZER_OPTIONS, definition);
    return mapChain({ char_filter, tokenizer: tokenizer ?? { type: 'keyword' }, filter }, (kind, part) => {
      const own = typeof part === 'string' ? this.#definition(kind, part) : undefined;
      return own ? this.#defined(kind, own) : this.#builtIn(kind, part);
    });
  }

  /** A part of the index, with the options that its owner wrote. */
  async #defined(kind: StageKind, definition: Settings): Promise<Part> {
    const component = await componentOf(kind, String(definition.get('type')));
    const { type: _, ...options } = showSettings(definition, false);
    this.#requireFor(definition);
    const typed = Object.entries(options).map(([name, value]) => [name, withItsType(component, name, value)]);
    return this.#shortest(kind, component, Object.fromEntries(typed));
  }

  /** A part in terms of the catalogue. A preset is spelled out, since a bare name loses it in a request to an index. */
  async #builtIn(kind: StageKind, part: Part): Promise<Part> {
    const component = await componentOf(kind, typeof part === 'string' ? part : String(part.type));
    const { type: _, default_stopwords, ...options } = typeof part === 'string' ? (component.preset ?? {}) : part;
    const stopwords = default_stopwords ? await this.#publicStopWords(default_stopwords as Words) : options.stopwords;
    const telling = Object.entries<Json | undefined>({ ...options, stopwords }).filter(
      ([name, value]) =>
        value !== undefined &&
        (TELLING_OPTIONS.includes(name) || JSON.stringify(value) !== JSON.stringify(component.options[name]?.default)),
    );
    return this.#shortest(kind, component, Object.fromEntries(telling));
  }

  /** `default_stopwords` is ours alone. A list goes by its name where `stopwords` knows that, or else word by word. */
  async #publicStopWords(lists: Words): Promise<Json> {
    // OpenSearch would take `_serbian_` for an ordinary word, and say nothing.
    if (lists.length === 1 && STOP_LIST_NAMES.includes(lists[0]) && lists[0] !== '_serbian_') return lists[0];
    const { stages } = new AnalyzerCompiler(undefined, this.#workspace.resources);
    const filter = [{ type: 'stop', default_stopwords: lists }];
    const { filters } = await stages.chain({ tokenizer: 'keyword', filter }, 'catalog');
    return (filters[0].data as StopWords).words;
  }

  /** The bare name, unless it would stand for a preset or for a part of the index. */
  #shortest(kind: StageKind, { name, preset }: StageComponent<unknown>, options: JsonObject): Part {
    const isBare = Object.keys(options).length === 0 && !preset && !this.#definition(kind, name);
    return isBare ? name : { type: name, ...options };
  }

  /** Notes the limit that a definition relies on, and the definitions that it names, and theirs in turn. */
  #requireFor(definition: Settings, namingOptions = NAMING_OPTIONS): void {
    const limit = LIMITS[String(definition.get('type'))];
    const raised = this.#settings.get(limit);
    if (raised !== undefined) this.needed.set(limit, raised);
    for (const option of namingOptions) {
      const kind = option === 'synonym_analyzer' ? 'analyzer' : option === 'filters' ? 'filter' : option;
      const names = [definition.get(option) ?? []].flat().flatMap((item) => item.split(','));
      for (const name of names) this.#require(kind, name.trim());
    }
  }

  #require(kind: string, name: string): void {
    const definition = this.#definition(kind, name);
    const prefix = `index.analysis.${kind}.${name}.`;
    if (!definition || this.needed.has(prefix + definition.keys().next().value)) return;
    for (const [key, value] of definition) this.needed.set(prefix + key, value);
    this.#requireFor(definition, kind === 'analyzer' ? ['char_filter', 'tokenizer', 'filter'] : NAMING_OPTIONS);
  }
}

async function componentOf(kind: StageKind, type: string): Promise<StageComponent<unknown>> {
  return (await STAGE_COMPONENTS[kind].load(type)) as StageComponent<unknown>;
}

async function mapChain(chain: Chain, write: (kind: StageKind, part: Part) => Promise<Part>): Promise<ExpandResponse> {
  const written: ExpandResponse = { char_filter: [], tokenizer: await write('tokenizer', chain.tokenizer), filter: [] };
  for (const kind of ['char_filter', 'filter'] as const) {
    for (const part of chain[kind] ?? []) written[kind].push(await write(kind, part));
  }
  return written;
}

/** Settings hold every value as text, where a person writes numbers and booleans. */
function withItsType({ options }: StageComponent<unknown>, name: string, value: Json | undefined): Json | undefined {
  const kind = options[name]?.kind;
  if (kind === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
  return (kind === 'integer' || kind === 'number') && String(Number(value)) === value ? Number(value) : value;
}
