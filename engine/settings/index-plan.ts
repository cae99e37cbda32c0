import { ANALYZERS } from '../catalog.ts';
import type { AnalyzerPlan } from '../component/plan.ts';
import type { Setting, Settings } from '../component/settings.ts';
import { AnalysisError, invalid, quote } from '../errors.ts';
import type { JsonObject } from '../json.ts';
import { AnalyzerCompiler } from './analyzer-compiler.ts';
import { checkAnalyzerNames, fieldsOf } from './mappings/fields.ts';
import type { Resources } from './resources.ts';

/** The analyzers and normalizers that an index defines, compiled. It is plain data. */
export interface IndexPlan {
  readonly analyzers: ReadonlyMap<string, AnalyzerPlan>;
  readonly normalizers: ReadonlyMap<string, AnalyzerPlan>;
}

const PLANNED_SETTING = /^index\.(analysis\.|max_ngram_diff$|max_shingle_diff$)/;

/** The settings that a plan depends on, in a fixed order, for hashing. */
export function plannedSettings(settings: Settings): [string, Setting][] {
  return [...settings].filter(([key]) => PLANNED_SETTING.test(key)).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Compiles all of an index's analysis, or refuses it whole. */
export async function compileIndex(settings: Settings, resources: Resources): Promise<IndexPlan> {
  const compiler = new AnalyzerCompiler(settings, resources);
  const analyzers = new Map<string, AnalyzerPlan>();
  const normalizers = new Map<string, AnalyzerPlan>();
  for (const name of compiler.analyzerDefinitions.keys()) analyzers.set(name, await compiler.analyzer(name));
  for (const name of compiler.normalizerDefinitions.keys()) normalizers.set(name, await compiler.normalizer(name));
  await compiler.stages.checkDefinitions();
  if (isSearchOnly(analyzers.get('default'))) {
    throw invalid(
      'the analyzer [default] has an updateable filter, which serves only queries; name it [default_search]',
    );
  }
  return { analyzers, normalizers };
}

/** Refuses mappings that name an analyzer or normalizer which the index does not have. */
export function checkMappings(mappings: JsonObject, plan: IndexPlan): void {
  checkAnalyzerNames(mappings, {
    analyzers: new Set([...plan.analyzers.keys(), ...ANALYZERS.keys()]),
    normalizers: new Set([...plan.normalizers.keys(), 'lowercase']),
  });
  for (const { path, analysis } of fieldsOf(mappings).values()) {
    if (analysis.kind !== 'text' || !analysis.analyzer || !isSearchOnly(plan.analyzers.get(analysis.analyzer)))
      continue;
    throw new AnalysisError(
      'mapper_exception',
      `the analyzer ${quote(analysis.analyzer)} has an updateable filter, which serves only queries; ` +
        `make it the [search_analyzer] of the field ${quote(path)}`,
    );
  }
}

export function isSearchOnly(analyzer: AnalyzerPlan | undefined): boolean {
  return analyzer?.filters.some(({ searchOnly }) => searchOnly) ?? false;
}
