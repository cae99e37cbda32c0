import { Budget } from './budget.ts';
import type { PackReader } from './packs/reader.ts';
import { type AnalyzedToken, analyze } from './pipeline/analyze.ts';
import { type Explanation, explain } from './pipeline/explain.ts';
import type { Analyzer } from './pipeline/stage.ts';
import { maxTokenCount as maxTokenCountOf } from './settings/index-settings.ts';
import type { AnalyzeRequest } from './settings/request.ts';

export type AnalyzeResponse = { tokens: AnalyzedToken[] } | { detail: Explanation };

const DEFAULT_MAX_TOKEN_COUNT = maxTokenCountOf(new Map());

/** The body of the answer to an `_analyze` request, once its analyzer is chosen. */
export function respond(
  analyzer: Analyzer,
  request: AnalyzeRequest,
  packs: PackReader,
  maxTokenCount = DEFAULT_MAX_TOKEN_COUNT,
  budget = new Budget(),
): AnalyzeResponse | Promise<AnalyzeResponse> {
  const run = { budget, packs };
  const undo = budget.mark();
  return packs.run(() => {
    undo();
    return request.explain
      ? { detail: explain(analyzer, request.text, { attributes: request.attributes, maxTokenCount }, run) }
      : { tokens: analyze(analyzer, request.text, maxTokenCount, run) };
  });
}
