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
): AnalyzeResponse | Promise<AnalyzeResponse> {
  return packs.run(() => {
    const run = { budget: new Budget(), packs };
    return request.explain
      ? { detail: explain(analyzer, request.text, { attributes: request.attributes, maxTokenCount }, run) }
      : { tokens: analyze(analyzer, request.text, maxTokenCount, run) };
  });
}
