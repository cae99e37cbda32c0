import { CHAR_FILTERS, FILTERS, TOKENIZERS } from '../catalog.ts';
import type { ChainPlace, CompileContext } from '../component/context.ts';
import type { Chain, Part, StageComponent } from '../component/define.ts';
import { readOptions, text } from '../component/options.ts';
import { type ChainPlan, type StagePlan, weighPlan } from '../component/plan.ts';
import { flattenSettings, groupsUnder, type Settings } from '../component/settings.ts';
import { didYouMean, invalid, overLimit, quote, within } from '../errors.ts';
import type { OnDemand } from '../on-demand.ts';
import { createContext } from './compile-context.ts';
import { linkChain } from './link.ts';
import type { Resources } from './resources.ts';

export const STAGE_KINDS = ['char_filter', 'tokenizer', 'filter'] as const;
export type StageKind = (typeof STAGE_KINDS)[number];

export const STAGE_COMPONENTS: Record<
  StageKind,
  Pick<OnDemand<StageComponent<unknown>>, 'load' | 'loadAll' | 'keys' | 'has'>
> = {
  char_filter: CHAR_FILTERS,
  tokenizer: TOKENIZERS,
  filter: FILTERS,
};

const MAX_STAGES = 100;
export const MAX_NESTING = 10;
const MAX_PLAN_BYTES = 36 * 1024 * 1024;
export const STEPS_PER_STAGE = 10_000;
/** What building a table costs at the least, whatever its component charges. */
export const STEPS_PER_PLAN_BYTE = 2;

/** Where a chain's bare names are looked up. */
export type Lookup =
  /** The catalogue alone, as for a built-in analyzer, whatever the index redefines. */
  | 'catalog'
  /** The index's definitions, then the catalogue. */
  | 'index'
  /** The same, but by a quirk a request to an index gets a component's defaults where others get its preset. */
  | 'index-request';

/** A part of a chain, looked up. */
interface Resolved {
  /** For messages. */
  readonly label: string;
  /** For `explain`. */
  readonly name: string;
  readonly component: StageComponent<unknown>;
  readonly definition: Settings;
  /** The same for all parts that give the same plan in the same place. An inline definition has none. */
  readonly key?: string;
}

/** Compiles the char filters, tokenizers and filters of one index's settings, or of none. */
export class StageCompiler {
  readonly #definitions: Record<StageKind, ReadonlyMap<string, Settings>>;
  readonly #context: CompileContext;
  readonly #analyzer: (name: string) => Promise<ChainPlan> | undefined;
  /** A part that many analyzers name is compiled once, or if it uses its chain, once for each different chain. */
  readonly #compiled = new Map<string, StagePlan>();
  readonly #numbers = new Map<StagePlan, number>();
  readonly #weighed = new Set<unknown>();
  #planBytes = 0;
  #nesting = 0;

  /** `analyzer` compiles an analyzer that a filter names, if there is one. */
  constructor(settings: Settings, resources: Resources, analyzer: (name: string) => Promise<ChainPlan> | undefined) {
    const defined = (kind: StageKind) => groupsUnder(settings, `index.analysis.${kind}`);
    this.#definitions = {
      char_filter: defined('char_filter'),
      tokenizer: defined('tokenizer'),
      filter: defined('filter'),
    };
    this.#context = createContext(settings, resources);
    this.#analyzer = analyzer;
  }

  async chain({ char_filter = [], tokenizer, filter = [] }: Chain, lookup: Lookup): Promise<ChainPlan> {
    checkLength(char_filter.length + 1 + filter.length);
    const start = {
      charFilters: [] as StagePlan[],
      tokenizer: await this.#stage(await this.#resolve('tokenizer', tokenizer, lookup)),
      filters: [],
    };
    for (const part of char_filter)
      start.charFilters.push(await this.#stage(await this.#resolve('char_filter', part, lookup)));
    return { ...start, filters: await this.#filters(filter, start, lookup) };
  }

  /** Checks every definition, since one that no analyzer uses must be sound too, as far as it can be without a chain. */
  async checkDefinitions(): Promise<void> {
    for (const kind of STAGE_KINDS) {
      for (const name of this.#definitions[kind].keys()) {
        const part = await this.#resolve(kind, name, 'index');
        await this.#stage(
          part.component.usesChain ? { ...part, component: { ...part.component, compile: undefined } } : part,
        );
      }
    }
  }

  async #filters(parts: readonly Part[], start: ChainPlan, lookup: Lookup): Promise<StagePlan[]> {
    checkLength(start.charFilters.length + 1 + start.filters.length + parts.length);
    const filters: StagePlan[] = [];
    for (const part of parts) {
      const resolved = await this.#resolve('filter', part, lookup);
      const before = { ...start, filters: [...start.filters, ...filters] };
      filters.push(await this.#stage(resolved, resolved.component.usesChain ? this.#place(before, lookup) : undefined));
    }
    return filters;
  }

  #place(before: ChainPlan, lookup: Lookup): ChainPlace {
    const nested = async <Value>(compile: () => Promise<Value>): Promise<Value> => {
      if (this.#nesting === MAX_NESTING) {
        throw invalid(`filters may name other filters or analyzers at most ${MAX_NESTING} deep, and never in a circle`);
      }
      this.#nesting++;
      return compile().finally(() => this.#nesting--);
    };
    return {
      before,
      filters: (parts) => nested(() => this.#filters(parts, before, lookup)),
      analyzer: (name) => nested(async () => this.#analyzer(name)),
      link: linkChain,
      synonymRules,
    };
  }

  async #resolve(kind: StageKind, part: Part, lookup: Lookup): Promise<Resolved> {
    const components = STAGE_COMPONENTS[kind];
    const name = typeof part === 'string' ? part : undefined;
    const definition =
      typeof part !== 'string'
        ? flattenSettings(part)
        : lookup === 'catalog'
          ? undefined
          : this.#definitions[kind].get(part);
    const key = name === undefined ? undefined : `${kind} ${definition ? 'defined' : lookup} ${name}`;

    if (definition) {
      const type = text(undefined).read(definition, 'type');
      const subject = name === undefined ? `an inline ${kind}` : `${kind} ${quote(name)}`;
      if (type === undefined) throw invalid(`${subject} needs a [type]`);
      const component = await components.load(type);
      if (!component)
        throw invalid(`${subject} has the unknown type ${quote(type)}${didYouMean(type, components.keys())}`);
      return {
        label: `${kind} ${quote(name ?? type)}`,
        name: name ?? `__anonymous__${type}`,
        component,
        definition,
        key,
      };
    }

    const bareName = part as string;
    const component = await components.load(bareName);
    if (!component) {
      const known = [...this.#definitions[kind].keys(), ...components.keys()];
      throw invalid(`there is no ${kind} named ${quote(bareName)}${didYouMean(bareName, known)}`);
    }
    const preset = lookup === 'index-request' ? undefined : component.preset;
    return {
      label: `${kind} ${quote(bareName)}`,
      name: bareName,
      component,
      definition: flattenSettings(preset ?? {}),
      key,
    };
  }

  async #stage({ label, name, component, definition, key }: Resolved, place?: ChainPlace): Promise<StagePlan> {
    const before = place ? [...place.before.charFilters, place.before.tokenizer, ...place.before.filters] : [];
    const fullKey = key && `${before.map((stage) => this.#numbers.get(stage))}/${key}`;
    const known = fullKey && this.#compiled.get(fullKey);
    if (known) return known;

    try {
      const options = readOptions(component.options, definition);
      const data = component.compile ? await component.compile(options, this.#context, place as ChainPlace) : options;
      this.#account(data);
      const searchOnly = place && component.searchOnly?.(data);
      const plan: StagePlan = { name, type: component.name, data, ...(searchOnly && { searchOnly }) };
      this.#numbers.set(plan, this.#numbers.size);
      if (fullKey) this.#compiled.set(fullKey, plan);
      return plan;
    } catch (error) {
      throw within(label, error);
    }
  }

  #account(data: unknown): void {
    const bytes = weighPlan(data, this.#weighed);
    this.#planBytes += bytes;
    if (this.#planBytes > MAX_PLAN_BYTES)
      throw overLimit('compiled rules and word lists may take at most 36 MiB in all');
    this.#context.budget.spend(STEPS_PER_STAGE + bytes * STEPS_PER_PLAN_BYTE);
  }
}

/** The stage as it analyzes the rules of a later synonym filter. */
export const synonymRules: ChainPlace['synonymRules'] = (stage) => {
  const rules = FILTERS.get(stage.type)?.synonymRules;
  const data = typeof rules === 'function' ? rules(stage.data) : (rules ?? stage.data);
  if (data === 'refuse' || data === 'skip') return data;
  return data === stage.data ? stage : { ...stage, data };
};

export function checkLength(stages: number): void {
  if (stages > MAX_STAGES) throw overLimit(`a chain may have at most ${MAX_STAGES} stages`);
}
