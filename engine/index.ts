// The library, for any runtime. All that is exported here is public.
import { type Analyzer, type AnalyzerOptions, openAnalyzer } from './library/analyzer.ts';

export { AnalysisError, type FaultLocation } from './errors.ts';
export type { Analyzer, AnalyzerOptions } from './library/analyzer.ts';
export { httpChunks } from './library/http-chunks.ts';
export { packFileName } from './packs/format.ts';
export type { ChunkRequest, ChunkSource } from './packs/source.ts';
export type { AnalyzedToken as Token } from './pipeline/analyze.ts';
export type { Explanation } from './pipeline/explain.ts';

/**
 * Compiles an analyzer from what an `_analyze` body takes besides its text. Bad options reject with an `AnalysisError`.
 *
 * @example
 * const analyzer = await createAnalyzer({ analyzer: 'kuromoji', chunks: httpChunks('/packs') });
 * await analyzer.analyze('東京で食べました'); // [{ token: '東京', … }, { token: '食べる', … }]
 */
export function createAnalyzer(options: AnalyzerOptions = {}): Promise<Analyzer> {
  return openAnalyzer(options);
}
