// The library in Node: engine/index.ts, with the package's dictionaries and a config folder.
import { invalid } from '../engine/errors.ts';
import type { Analyzer, ChunkSource, AnalyzerOptions as PortableOptions } from '../engine/index.ts';
import { checkOptions, openAnalyzer } from '../engine/library/analyzer.ts';
import { takingTurns } from '../engine/library/turns.ts';
import { resourcesFrom } from './commands/inputs.ts';
import { packagedChunks } from './pack-files.ts';

export * from '../engine/index.ts';

export interface AnalyzerOptions extends PortableOptions {
  /** The path of an Elasticsearch config folder, for the files that `files` does not have. */
  readonly configDir?: string;
}

const packaged: ChunkSource = { ...packagedChunks, inTurn: takingTurns() };

/**
 * Compiles an analyzer from what an `_analyze` body takes besides its text. Bad options reject with an `AnalysisError`.
 * Dictionaries come from the package, unless `chunks` is given.
 *
 * @example
 * const analyzer = await createAnalyzer({ analyzer: 'kuromoji' });
 * await analyzer.analyze('東京で食べました'); // [{ token: '東京', … }, { token: '食べる', … }]
 */
export async function createAnalyzer(options: AnalyzerOptions = {}): Promise<Analyzer> {
  checkOptions(options);
  const { configDir, chunks = packaged, ...rest } = options;
  if (configDir !== undefined && typeof configDir !== 'string')
    throw invalid('[configDir] must be a path, as a string');
  return openAnalyzer({ ...rest, chunks }, configDir === undefined ? undefined : await resourcesFrom(configDir));
}
