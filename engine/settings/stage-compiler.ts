import { CHAR_FILTERS, FILTERS, TOKENIZERS } from '../catalog.ts';
import type { CompileContext } from '../component/context.ts';
import type { Chain, Part, StageComponent } from '../component/define.ts';
import { readOptions, text } from '../component/options.ts';
import { type ChainPlan, type StagePlan, weighPlan } from '../component/plan.ts';
import { flattenSettings, groupsUnder, type Settings } from '../component/settings.ts';
import { didYouMean, invalid, overLimit, quote, within } from '../errors.ts';
import { createContext } from './compile-context.ts';
import type { Resources } from './resources.ts';

export const STAGE_KINDS = ['char_filter', 'tokenizer', 'filter'] as const;
export type StageKind = (typeof STAGE_KINDS)[number];

const COMPONENTS: Record<StageKind, ReadonlyMap<string, StageComponent<unknown>>> = {
  char_filter: CHAR_FILTERS,
  tokenizer: TOKENIZERS,
  filter: FILTERS,
};

const MAX_STAGES = 100;
const MAX_PLAN_BYTES = 48 * 1024 * 1024;

/** Where a chain's bare names are looked up. */
export type Lookup =
  /** The catalogue alone, as for a built-in analyzer, whatever the index redefines. */
  | 'catalog'
  /** The index's definitions, then the catalogue. */
  | 'index'
  /** The same, but by a quirk a request to an index gets a component's defaults where others get its preset. */
  | 'index-request';

/** Compiles the char filters, tokenizers and filters of one index's settings, or of none. */
export class StageCompiler {
  readonly #definitions: Record<StageKind, ReadonlyMap<string, Settings>>;
  readonly #context: CompileContext;
  /** A part that many analyzers name is compiled once. */
  readonly #compiled = new Map<Settings, StagePlan>();

  readonly #weighed = new Set<unknown>();
  #planBytes = 0;

  constructor(settings: Settings, resources: Resources) {
    const defined = (kind: StageKind) => groupsUnder(settings, `index.analysis.${kind}`);
    this.#definitions = {
      char_filter: defined('char_filter'),
      tokenizer: defined('tokenizer'),
      filter: defined('filter'),
    };
    this.#context = createContext(settings, resources);
  }

  async chain({ char_filter = [], tokenizer, filter = [] }: Chain, lookup: Lookup): Promise<ChainPlan> {
    if (char_filter.length + 1 + filter.length > MAX_STAGES) {
      throw overLimit(`a chain may have at most ${MAX_STAGES} stages`);
    }
    const plan = {
      charFilters: [] as StagePlan[],
      tokenizer: await this.#stage('tokenizer', tokenizer, lookup),
      filters: [] as StagePlan[],
    };
    for (const part of char_filter) plan.charFilters.push(await this.#stage('char_filter', part, lookup));
    for (const part of filter) plan.filters.push(await this.#stage('filter', part, lookup));
    return plan;
  }

  /** Compiles every definition, since one that no analyzer uses must be sound too. */
  async checkDefinitions(): Promise<void> {
    for (const kind of STAGE_KINDS) {
      for (const name of this.#definitions[kind].keys()) await this.#stage(kind, name, 'index');
    }
  }

  async #stage(kind: StageKind, part: Part, lookup: Lookup): Promise<StagePlan> {
    if (typeof part !== 'string') return this.#fromDefinition(kind, undefined, flattenSettings(part));

    const definition = lookup === 'catalog' ? undefined : this.#definitions[kind].get(part);
    if (definition) {
      const plan = this.#compiled.get(definition) ?? (await this.#fromDefinition(kind, part, definition));
      this.#compiled.set(definition, plan);
      return plan;
    }
    const component = COMPONENTS[kind].get(part);
    if (!component) {
      const known = [...this.#definitions[kind].keys(), ...COMPONENTS[kind].keys()];
      throw invalid(`there is no ${kind} named ${quote(part)}${didYouMean(part, known)}`);
    }
    const preset = lookup === 'index-request' ? undefined : component.preset;
    return this.#compile(`${kind} ${quote(part)}`, component, part, flattenSettings(preset ?? {}));
  }

  #fromDefinition(kind: StageKind, name: string | undefined, definition: Settings): Promise<StagePlan> {
    const type = text(undefined).read(definition, 'type');
    const label = name === undefined ? `an inline ${kind}` : `${kind} ${quote(name)}`;
    if (type === undefined) throw invalid(`${label} needs a [type]`);
    const component = COMPONENTS[kind].get(type);
    if (!component) {
      throw invalid(`${label} has the unknown type ${quote(type)}${didYouMean(type, COMPONENTS[kind].keys())}`);
    }
    return this.#compile(`${kind} ${quote(name ?? type)}`, component, name ?? `__anonymous__${type}`, definition);
  }

  async #compile(
    label: string,
    component: StageComponent<unknown>,
    name: string,
    definition: Settings,
  ): Promise<StagePlan> {
    try {
      const options = readOptions(component.options, definition);
      const data = component.compile ? await component.compile(options, this.#context) : options;
      this.#planBytes += weighPlan(data, this.#weighed);
      if (this.#planBytes > MAX_PLAN_BYTES)
        throw overLimit('compiled rules and word lists may take at most 48 MiB in all');
      return { name, type: component.name, data };
    } catch (error) {
      throw within(label, error);
    }
  }
}
