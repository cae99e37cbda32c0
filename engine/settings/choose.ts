import type { AnalyzerPlan } from '../component/plan.ts';
import type { Settings } from '../component/settings.ts';
import { invalid, quote } from '../errors.ts';
import { AnalyzerCompiler, PLAIN_GAPS } from './analyzer-compiler.ts';
import type { IndexPlan } from './index-plan.ts';
import { analysisOfField, type Field } from './mappings/fields.ts';
import type { AnalyzerChoice } from './request.ts';
import type { Resources } from './resources.ts';

/** What a request needs of an index to pick an analyzer. */
export interface CompiledIndex {
  readonly settings: Settings;
  readonly fields: ReadonlyMap<string, Field>;
  readonly plan: IndexPlan;
}

/** The plan for a request's choice. With no name it is the field's analyzer, then `default`, then `standard`. */
export async function choosePlan(
  choice: AnalyzerChoice,
  index: CompiledIndex | undefined,
  resources: Resources,
): Promise<AnalyzerPlan> {
  const compiler = (): AnalyzerCompiler => new AnalyzerCompiler(index?.settings, resources);
  switch (choice.by) {
    case 'chain':
      return compiler().inline(choice.chain);
    case 'analyzer':
      return index?.plan.analyzers.get(choice.name) ?? compiler().analyzer(choice.name);
    case 'normalizer':
      return index?.plan.normalizers.get(choice.name) ?? compiler().normalizer(choice.name);
    case 'default':
      return choosePlan({ by: 'analyzer', name: index ? 'default' : 'standard' }, index, resources);
    case 'field': {
      if (!index) throw invalid('[field] needs an index: use /{index}/_analyze');
      return fieldPlan(choice.name, index, resources);
    }
  }
}

async function fieldPlan(path: string, index: CompiledIndex, resources: Resources): Promise<AnalyzerPlan> {
  const analysis = analysisOfField(index.fields, path);
  if (analysis.kind === 'none') {
    const type = index.fields.get(path)?.type ?? 'metadata';
    throw invalid(`the field ${quote(path)} has the type ${quote(type)}; only text and keyword fields are analyzed`);
  }
  const builtIns = new AnalyzerCompiler(undefined, resources);
  if (analysis.kind === 'keyword') {
    if (analysis.normalizer) return choosePlan({ by: 'normalizer', name: analysis.normalizer }, index, resources);
    return { ...(await builtIns.analyzer('keyword')), name: '_keyword', gaps: PLAIN_GAPS };
  }
  const base = await choosePlan({ by: 'analyzer', name: analysis.analyzer ?? 'default' }, index, resources);
  const plan = { ...base, gaps: { ...base.gaps, position: analysis.positionGap ?? base.gaps.position } };
  if (!analysis.extraFilters) return plan;
  const extra = await builtIns.stages.chain({ tokenizer: 'keyword', filter: analysis.extraFilters }, 'catalog');
  return { ...plan, custom: false, filters: [...plan.filters, ...extra.filters] };
}
