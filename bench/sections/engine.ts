import { Bench } from 'tinybench';
import { packagedChunks } from '../../cli/pack-files.ts';
import { Budget } from '../../engine/budget.ts';
import { createChunkCache } from '../../engine/packs/cache.ts';
import { PackReader, together } from '../../engine/packs/reader.ts';
import { runAnalyzer } from '../../engine/pipeline/run.ts';
import type { Analyzer } from '../../engine/pipeline/stage.ts';
import { clearTermCache } from '../../engine/pipeline/term-cache.ts';
import { AnalyzerCompiler } from '../../engine/settings/analyzer-compiler.ts';
import { linkAnalyzer } from '../../engine/settings/link.ts';
import { parseAnalyzerChoice } from '../../engine/settings/request.ts';
import { localResources } from '../../engine/settings/resources.ts';
import { readSentences } from '../corpus.ts';
import { type BenchOptions, formatCount, printHead, printRow } from '../section.ts';
import { analyzerOn, DICTIONARY_WORKLOADS, type Workload } from '../workloads.ts';

const WORKLOADS = [
  analyzerOn('standard', 'en'),
  analyzerOn('english', 'en'),
  analyzerOn('german', 'de'),
  analyzerOn('russian', 'ru'),
  ...DICTIONARY_WORKLOADS,
];

const packs = new PackReader(createChunkCache(), packagedChunks);

async function analyzerFor({ name, request }: Workload): Promise<Analyzer> {
  const compiler = new AnalyzerCompiler(undefined, localResources(packs));
  const choice = parseAnalyzerChoice(request, false);
  if (choice.by === 'chain') return linkAnalyzer(await compiler.inline(choice.chain));
  if (choice.by === 'analyzer') return linkAnalyzer(await compiler.analyzer(choice.name));
  throw new Error(`the workload ${name} needs an analyzer or a chain`);
}

function countTokens(analyzer: Analyzer, sentences: readonly string[]): number {
  let count = 0;
  for (const sentence of sentences)
    count += runAnalyzer(analyzer, sentence, { budget: new Budget(), packs }).tokens.length;
  return count;
}

export async function run({ corpus, seconds }: BenchOptions): Promise<void> {
  printHead('Engine: warm, one thread, a sentence a call; the median pass over the text', [
    'characters/s',
    'first seen',
    'tokens/s',
  ]);
  for (const workload of WORKLOADS) {
    const analyzer = await analyzerFor(workload);
    const sentences = readSentences(corpus, workload.language);
    await packs.run(() => together(sentences, (sentence) => countTokens(analyzer, [sentence])));
    const time = seconds * 500;
    const bench = new Bench({ time, iterations: 5, warmupTime: time / 3, warmupIterations: 2, throws: true });
    let tokens = 0;
    const pass = (): void => {
      tokens = countTokens(analyzer, sentences);
    };
    bench.add('repeated', pass).add('first seen', pass, { beforeEach: clearTermCache });
    const [repeated, firstSeen] = bench.runSync().map(({ result }) => {
      if (result.state !== 'completed') throw new Error(`the workload ${workload.name} is ${result.state}`);
      return result.throughput.p50;
    });
    const characters = sentences.join('').length;
    printRow(workload.name, [repeated * characters, firstSeen * characters, repeated * tokens].map(formatCount));
  }
}
