// What the engine section times. It is bundled first, as the Worker and the library are.
import { Budget } from '../engine/budget.ts';
import { createChunkCache } from '../engine/packs/cache.ts';
import { PackReader, together } from '../engine/packs/reader.ts';
import type { ChunkSource } from '../engine/packs/source.ts';
import { runAnalyzer } from '../engine/pipeline/run.ts';
import { choosePlan } from '../engine/settings/choose.ts';
import { linkAnalyzer } from '../engine/settings/link.ts';
import { parseAnalyzerChoice } from '../engine/settings/request.ts';
import { localResources } from '../engine/settings/resources.ts';
import type { Workload } from './workloads.ts';

export { clearTermCache } from '../engine/pipeline/term-cache.ts';

const cache = createChunkCache();

/** Gives a function that analyzes each sentence in a call of its own, and counts the tokens. */
export async function preparePass(
  { request }: Workload,
  sentences: readonly string[],
  source: ChunkSource,
): Promise<() => number> {
  const loader = new PackReader(cache, source);
  const analyzer = linkAnalyzer(
    await choosePlan(parseAnalyzerChoice(request, false), undefined, localResources(loader)),
  );
  const count = (sentence: string, packs: PackReader): number =>
    runAnalyzer(analyzer, sentence, { budget: new Budget(), packs }).tokens.length;
  await loader.run(() => together(sentences, (sentence) => count(sentence, loader)));
  return () => {
    const packs = new PackReader(cache, source);
    let tokens = 0;
    for (const sentence of sentences) tokens += count(sentence, packs);
    return tokens;
  };
}
