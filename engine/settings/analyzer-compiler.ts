import { ANALYZERS, CHAR_FILTERS, FILTERS } from '../catalog.ts';
import type { AnalyzerComponent, Chain } from '../component/define.ts';
import { integer, list, readOptions, text } from '../component/options.ts';
import type { AnalyzerPlan, ChainPlan, StagePlan } from '../component/plan.ts';
import { groupsUnder, type Settings } from '../component/settings.ts';
import { didYouMean, invalid, quote, within } from '../errors.ts';
import type { OnDemand } from '../on-demand.ts';
import type { Gaps } from '../pipeline/stage.ts';
import type { Resources } from './resources.ts';
import { StageCompiler } from './stage-compiler.ts';

/** A chain in a request. Without a tokenizer it is a normalizer. */
export type InlineChain = Partial<Chain>;

const NO_SETTINGS: Settings = new Map();
/** What an index puts between the values of a text field, and what Lucene does when left alone. */
const INDEX_GAPS: Gaps = { position: 100, offset: 1 };
export const PLAIN_GAPS: Gaps = { position: 0, offset: 1 };

export const CUSTOM_ANALYZER_OPTIONS = {
  type: text(undefined),
  char_filter: list([]),
  tokenizer: text(undefined),
  filter: list([]),
  position_increment_gap: integer(INDEX_GAPS.position),
  offset_gap: integer(PLAIN_GAPS.offset),
};

/** Compiles analyzers and normalizers from an index's settings or, without settings, from the catalogue alone. */
export class AnalyzerCompiler {
  readonly stages: StageCompiler;
  readonly analyzerDefinitions: ReadonlyMap<string, Settings>;
  readonly normalizerDefinitions: ReadonlyMap<string, Settings>;
  readonly #hasIndex: boolean;

  constructor(settings: Settings | undefined, resources: Resources) {
    this.#hasIndex = settings !== undefined;
    this.stages = new StageCompiler(settings ?? NO_SETTINGS, resources, (name) =>
      this.analyzerDefinitions.has(name) || ANALYZERS.has(name) ? this.analyzer(name) : undefined,
    );
    this.analyzerDefinitions = groupsUnder(settings ?? NO_SETTINGS, 'index.analysis.analyzer');
    this.normalizerDefinitions = groupsUnder(settings ?? NO_SETTINGS, 'index.analysis.normalizer');
  }

  async analyzer(name: string): Promise<AnalyzerPlan> {
    const definition = this.analyzerDefinitions.get(name);
    const builtIn = await ANALYZERS.load(name);
    if (!definition && !builtIn) {
      const known = [...this.analyzerDefinitions.keys(), ...ANALYZERS.keys()];
      throw invalid(`there is no analyzer named ${quote(name)}${didYouMean(name, known)}`);
    }
    try {
      return await (definition ? this.#defined(name, definition) : this.#builtIn(name, builtIn as AnalyzerComponent));
    } catch (error) {
      throw within(`analyzer ${quote(name)}`, error);
    }
  }

  async normalizer(name: string): Promise<AnalyzerPlan> {
    const definition = this.normalizerDefinitions.get(name);
    if (!definition && name !== 'lowercase') {
      const known = [...this.normalizerDefinitions.keys(), 'lowercase'];
      throw invalid(`there is no normalizer named ${quote(name)}${didYouMean(name, known)}`);
    }
    try {
      const { type, tokenizer, char_filter, filter } = readOptions(CUSTOM_ANALYZER_OPTIONS, definition ?? NO_SETTINGS);
      if (!definition || type === 'lowercase') {
        const chain = await this.stages.chain({ tokenizer: 'keyword', filter: ['lowercase'] }, 'catalog');
        return analyzerPlan(name, false, chain, PLAIN_GAPS);
      }
      if (type !== undefined && type !== 'custom')
        throw invalid(`[type] must be custom or lowercase, not ${quote(type)}`);
      if (tokenizer !== undefined) throw invalid('a normalizer has no [tokenizer]; remove it, or define an analyzer');
      const chain = await this.stages.chain({ char_filter, tokenizer: { type: 'keyword' }, filter }, 'index');
      await checkNormalizing('char_filter', chain.charFilters, CHAR_FILTERS);
      await checkNormalizing('filter', chain.filters, FILTERS);
      return analyzerPlan(name, true, { ...chain, tokenizer: { ...chain.tokenizer, name: 'keyword' } }, PLAIN_GAPS);
    } catch (error) {
      throw within(`normalizer ${quote(name)}`, error);
    }
  }

  async inline({ char_filter, tokenizer, filter }: InlineChain): Promise<AnalyzerPlan> {
    const lookup = this.#hasIndex ? 'index-request' : 'catalog';
    const chain = await this.stages.chain({ char_filter, tokenizer: tokenizer ?? 'keyword', filter }, lookup);
    if (tokenizer === undefined) await checkNormalizing('filter', chain.filters, FILTERS);
    return { ...analyzerPlan('__custom__', true, chain, INDEX_GAPS), explainGaps: PLAIN_GAPS };
  }

  async #defined(name: string, definition: Settings): Promise<AnalyzerPlan> {
    if (name.startsWith('_')) throw invalid('the name of an analyzer may not start with an underscore');
    const type = text('custom').read(definition, 'type');
    if (type !== 'custom') {
      const component = await ANALYZERS.load(type);
      if (!component) throw invalid(`unknown type ${quote(type)}${didYouMean(type, ['custom', ...ANALYZERS.keys()])}`);
      return this.#builtIn(name, component, definition);
    }
    const options = readOptions(CUSTOM_ANALYZER_OPTIONS, definition);
    const { char_filter, tokenizer, filter, offset_gap } = options;
    if (tokenizer === undefined) throw invalid('it needs a [tokenizer], or the [type] of a built-in analyzer');
    const chain = await this.stages.chain({ char_filter, tokenizer, filter }, 'index');
    const gaps = { position: options.position_increment_gap, offset: offset_gap < 0 ? PLAIN_GAPS.offset : offset_gap };
    return analyzerPlan(name, true, chain, gaps);
  }

  async #builtIn(name: string, component: AnalyzerComponent, definition = NO_SETTINGS): Promise<AnalyzerPlan> {
    const chain = await this.stages.chain(component.chain(readOptions(component.options, definition)), 'catalog');
    return this.#hasIndex
      ? analyzerPlan(name, false, chain, INDEX_GAPS)
      : analyzerPlan(component.explainName ?? name, false, chain, PLAIN_GAPS);
  }
}

function analyzerPlan(name: string, custom: boolean, chain: ChainPlan, gaps: Gaps): AnalyzerPlan {
  return { ...chain, name, custom, gaps, explainGaps: gaps };
}

async function checkNormalizing(
  kind: string,
  stages: readonly StagePlan[],
  components: Pick<OnDemand<{ readonly normalizer?: boolean }>, 'get' | 'loadAll'>,
): Promise<void> {
  const offender = stages.find(({ type }) => !components.get(type)?.normalizer);
  if (!offender) return;
  const allowed = [...(await components.loadAll())].filter(([, { normalizer }]) => normalizer).map(([name]) => name);
  throw invalid(
    `a normalizer may not use the ${kind} ${quote(offender.type)}; ` +
      `give the chain a tokenizer, or keep to ${allowed.sort().join(', ')}`,
  );
}
