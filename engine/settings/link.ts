import { CHAR_FILTERS, FILTERS, TOKENIZERS } from '../catalog.ts';
import type { Linker } from '../component/context.ts';
import type { StageComponent } from '../component/define.ts';
import type { AnalyzerPlan, ChainPlan, StagePlan } from '../component/plan.ts';
import type { OnDemand } from '../on-demand.ts';
import type { Analyzer, LinkedChain, Stage } from '../pipeline/stage.ts';

/** Analyzers of one index share stage plans, and so share the linked stages and the sets that those build. */
const linked = new WeakMap<StagePlan, Stage<unknown>>();

const linker: Linker = { filter: (plan) => linkStage(FILTERS, plan) };

function linkStage<Apply>(components: Pick<OnDemand<StageComponent<Apply>>, 'get'>, plan: StagePlan): Stage<Apply> {
  const known = linked.get(plan);
  if (known) return known as Stage<Apply>;
  const component = components.get(plan.type);
  if (!component) throw new Error(`the plan names a component that this engine lacks: ${plan.type}`);
  const { attributes = [] } = component;
  const stage = {
    name: plan.name,
    apply: component.create(plan.data, linker),
    attributes: typeof attributes === 'function' ? attributes(plan.data, linker) : attributes,
    disablesGraph: component.disablesGraph?.(plan.data, linker),
  };
  linked.set(plan, stage);
  return stage;
}

export function linkChain(plan: ChainPlan): LinkedChain {
  return {
    charFilters: plan.charFilters.map((stage) => linkStage(CHAR_FILTERS, stage)),
    tokenizer: linkStage(TOKENIZERS, plan.tokenizer),
    filters: plan.filters.map(linker.filter),
  };
}

/** Turns a plan into functions. One that was stored, and not compiled here, is linked through `withCode`. */
export function linkAnalyzer(plan: AnalyzerPlan): Analyzer {
  const { name, custom, gaps, explainGaps } = plan;
  return { name, custom, gaps, explainGaps, ...linkChain(plan) };
}
