import { ANALYZERS, FILTERS } from '../../catalog.ts';
import type { ChainPlace } from '../../component/context.ts';
import { readOptions } from '../../component/options.ts';
import type { ChainPlan, Part, StagePlan } from '../../component/plan.ts';
import type { Settings } from '../../component/settings.ts';
import { invalid } from '../../errors.ts';
import { CUSTOM_ANALYZER_OPTIONS } from '../../settings/analyzer-compiler.ts';
import { linkChain } from '../../settings/link.ts';
import {
  checkLength,
  MAX_NESTING,
  STAGE_KINDS,
  STEPS_PER_STAGE,
  type StageKind,
  synonymRules,
} from '../../settings/stage-compiler.ts';
import { checkUserDictionary } from './dictionaries.ts';
import { checkOptions, isSynonymType, typeOf } from './options.ts';
import { isRefusal, labelOf } from './problems.ts';
import { checkStage, compileAlone, stepsForStage } from './stages.ts';
import { KINDS, type Kind, type Subject } from './subject.ts';
import { checkSynonyms } from './synonyms.ts';

/** Compiles chains as an index does, but reports a faulty stage and goes on without it. */
export class ChainChecker {
  readonly #subject: Subject;
  /** Definitions without their bad options, by kind and name. */
  readonly #sound = new Map<string, Settings>();
  /** Defined stages by kind and name, and those that depend on their chain by the stages before them too. */
  readonly #stages = new Map<string, StagePlan | undefined>();
  /** The filters that are being compiled, each inside the one before. */
  readonly #open = new Set<string>();

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  /** Checks every definition, and gives the chains of the analyzers that can run. */
  async check(): Promise<Map<string, ChainPlan>> {
    const subject = this.#subject;
    const { definitions } = subject;
    for (const kind of KINDS) {
      for (const [name, definition] of definitions[kind]) {
        subject.context.budget.spend(STEPS_PER_STAGE);
        const options = await checkOptions(kind, name, definition, subject);
        this.#sound.set(`${kind} ${name}`, await checkUserDictionary(labelOf(kind, name), options, subject));
      }
    }
    for (const kind of STAGE_KINDS) {
      for (const name of definitions[kind].keys()) {
        this.#stages.set(`${kind} ${name}`, await checkStage(kind, name, this.#definition(kind, name), subject));
      }
    }
    for (const name of definitions.normalizer.keys()) await this.#normalizer(name);
    const chains = new Map<string, ChainPlan>();
    for (const name of definitions.analyzer.keys()) {
      const chain = await subject.problems.attempt('invalid_component', labelOf('analyzer', name), () =>
        this.#analyzer(name),
      );
      if (chain) chains.set(name, chain);
    }
    return chains;
  }

  #definition(kind: Kind, name: string): Settings {
    return this.#sound.get(`${kind} ${name}`) ?? new Map();
  }

  async #normalizer(name: string): Promise<void> {
    const { compiler, problems } = this.#subject;
    const label = labelOf('normalizer', name);
    const { char_filter, filter } = readOptions(CUSTOM_ANALYZER_OPTIONS, this.#definition('normalizer', name));
    const stages = [];
    for (const part of char_filter) stages.push(await this.#stage('char_filter', part, label));
    for (const part of filter) stages.push((await this.#chained(part)) ?? (await this.#stage('filter', part, label)));
    if (!stages.every(Boolean)) return;
    await compiler.normalizer(name).catch((error) => {
      // A stage's own fault has been reported under the stage.
      if (!isRefusal(error) || error.location.component === label)
        problems.addRefusal('invalid_component', label, error);
    });
  }

  async #analyzer(name: string): Promise<ChainPlan | undefined> {
    const { compiler } = this.#subject;
    const owner = labelOf('analyzer', name);
    const definition = this.#definition('analyzer', name);
    const type = typeOf(definition);
    if (!compiler.analyzerDefinitions.has(name) || name.startsWith('_')) return compiler.analyzer(name);
    if (type !== 'custom') {
      const component = await ANALYZERS.load(type);
      if (!component) return compiler.analyzer(name);
      return compiler.stages.chain(component.chain(readOptions(component.options, definition)), 'catalog');
    }

    const parts = readOptions(CUSTOM_ANALYZER_OPTIONS, definition);
    checkLength(parts.char_filter.length + 1 + parts.filter.length);
    const charFilters: StagePlan[] = [];
    for (const part of parts.char_filter) {
      const stage = await this.#stage('char_filter', part, owner);
      if (stage) charFilters.push(stage);
    }
    const tokenizer =
      parts.tokenizer === undefined ? undefined : await this.#stage('tokenizer', parts.tokenizer, owner);
    if (parts.tokenizer === undefined) {
      this.#subject.problems.add(
        'invalid_component',
        owner,
        'it needs a [tokenizer], or the [type] of a built-in analyzer',
      );
    }
    // The filters of a chain with a broken tokenizer are checked behind one that breaks no rule.
    const standIn = tokenizer ?? (await compiler.stages.chain({ tokenizer: 'whitespace' }, 'catalog')).tokenizer;
    const start = { charFilters, tokenizer: standIn, filters: [] };
    const filters = await this.#filters(parts.filter, start, owner);
    return tokenizer && { ...start, filters };
  }

  async #stage(kind: StageKind, name: string, owner: string): Promise<StagePlan | undefined> {
    const subject = this.#subject;
    if (subject.definitions[kind].has(name)) return this.#stages.get(`${kind} ${name}`);
    return subject.problems.attempt('unknown_component', owner, () => compileAlone(kind, name, subject));
  }

  /** The component of a defined filter, if it depends on its chain. */
  async #chained(name: string) {
    const component = await FILTERS.load(typeOf(this.#definition('filter', name)));
    return component?.usesChain ? component : undefined;
  }

  async #filters(parts: readonly Part[], start: ChainPlan, owner: string): Promise<StagePlan[]> {
    const filters: StagePlan[] = [];
    for (const name of parts.map(String)) {
      const before = { ...start, filters: [...start.filters, ...filters] };
      this.#subject.context.budget.spend(STEPS_PER_STAGE / 10 + before.filters.length);
      const stage = await this.#filter(name, before, owner);
      if (stage) filters.push(stage);
    }
    return filters;
  }

  async #filter(name: string, before: ChainPlan, owner: string): Promise<StagePlan | undefined> {
    const component = await this.#chained(name);
    if (!component) return this.#stage('filter', name, owner);
    const namesOf = (stages: readonly StagePlan[]): string[] => stages.map((stage) => stage.name);
    const key = JSON.stringify([namesOf(before.charFilters), before.tokenizer.name, namesOf(before.filters), name]);
    if (this.#stages.has(key)) return this.#stages.get(key);

    const { context, problems } = this.#subject;
    const label = labelOf('filter', name);
    if (this.#open.has(name)) throw invalid(`${label} comes to name itself; break the circle`);
    if (this.#open.size > MAX_NESTING)
      throw invalid(`filters may name others at most ${MAX_NESTING} deep; flatten them`);
    this.#open.add(name);
    const definition = this.#definition('filter', name);
    const place = this.#place(before, owner);
    const stage = await problems.attempt('invalid_component', label, async () => {
      const data = isSynonymType(component.name)
        ? await checkSynonyms(label, owner, definition, place, this.#subject)
        : await component.compile?.(readOptions(component.options, definition), context, place);
      context.budget.spend(stepsForStage(data));
      return { name, type: component.name, data, searchOnly: component.searchOnly?.(data) };
    });
    this.#open.delete(name);
    this.#stages.set(key, stage);
    return stage;
  }

  #place(before: ChainPlan, owner: string): ChainPlace {
    const exists = (name: string): boolean => this.#subject.definitions.analyzer.has(name) || ANALYZERS.has(name);
    return {
      before,
      filters: (parts) => this.#filters(parts, before, owner),
      analyzer: async (name) => (exists(name) ? this.#analyzer(name) : undefined),
      link: linkChain,
      synonymRules,
    };
  }
}
