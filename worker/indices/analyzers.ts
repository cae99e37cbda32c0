import type { Budget } from '../../engine/budget.ts';
import { withCode } from '../../engine/on-demand.ts';
import type { Analyzer } from '../../engine/pipeline/stage.ts';
import { choosePlan } from '../../engine/settings/choose.ts';
import { linkAnalyzer } from '../../engine/settings/link.ts';
import { analysisOfField } from '../../engine/settings/mappings/fields.ts';
import type { AnalyzerChoice } from '../../engine/settings/request.ts';
import { localResources } from '../../engine/settings/resources.ts';
import { recall, recallOrLoad } from '../storage/memory.ts';
import { type ResourceVersions, sameVersion, versionOf } from '../storage/resources.ts';
import type { Caller } from './caller.ts';
import type { OpenIndex } from './open-index.ts';

interface CachedAnalyzer {
  readonly analyzer: Analyzer;
  /** It holds only while these are the tenant's versions. */
  readonly used: ResourceVersions;
}

/** The analyzer that a request picks, from the isolate's memory when it has been picked before. */
export function analyzerFor(
  caller: Caller,
  choice: AnalyzerChoice,
  index?: OpenIndex,
  budget?: Budget,
): Analyzer | Promise<Analyzer> {
  const { tenant, packs } = caller;
  caller.analyzerCache ??= 'hit';
  if (index && choice.by !== 'chain') return indexAnalyzer(caller, choice, index);

  const key = `${tenant?.name ?? ''}/${index ? `${index.uuid}/${index.planHash}` : ''}/${keyOf(choice)}`;
  const known = recall<CachedAnalyzer>(key);
  if (known?.used.size === 0) return known.analyzer;

  const isCurrent = async ({ used }: CachedAnalyzer): Promise<boolean> => {
    if (used.size === 0 || !tenant) return true;
    const { resources } = await tenant.directory();
    return [...used].every(([name, version]) => sameVersion(version, versionOf(resources, name)));
  };
  const compile = async () => {
    caller.analyzerCache = 'miss';
    const resources = tenant?.resources(packs, budget);
    const plan = await choosePlan(choice, index, resources ?? { ...localResources(packs), ...(budget && { budget }) });
    return { value: { analyzer: linkAnalyzer(plan), used: resources?.used ?? new Map() }, data: plan };
  };
  return recallOrLoad(key, isCurrent, compile).then(({ analyzer }) => analyzer);
}

/** These share the index's plan, so they are kept with it. Their number is bounded by its definition. */
function indexAnalyzer(caller: Caller, choice: AnalyzerChoice, index: OpenIndex): Analyzer | Promise<Analyzer> {
  const key = choice.by === 'field' ? JSON.stringify(analysisOfField(index.fields, choice.name)) : keyOf(choice);
  return (
    index.linked.get(key) ??
    choosePlan(choice, index, localResources(caller.packs)).then(async (plan) => {
      caller.analyzerCache = 'miss';
      const analyzer = await withCode(() => linkAnalyzer(plan));
      index.linked.set(key, analyzer);
      return analyzer;
    })
  );
}

function keyOf(choice: AnalyzerChoice): string {
  if (choice.by === 'chain') return JSON.stringify(choice.chain);
  return choice.by === 'default' ? '' : `${choice.by}:${choice.name}`;
}
