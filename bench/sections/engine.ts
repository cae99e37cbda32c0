import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { Bench } from 'tinybench';
import { packagedChunks } from '../../cli/pack-files.ts';
import { readSentences } from '../corpus.ts';
import { type BenchOptions, formatCount, printHead, printRow } from '../section.ts';
import { inTemporaryFolder } from '../temporary-folder.ts';
import { analyzerOn, DICTIONARY_WORKLOADS } from '../workloads.ts';

const WORKLOADS = [
  analyzerOn('standard', 'en'),
  analyzerOn('english', 'en'),
  analyzerOn('german', 'de'),
  analyzerOn('russian', 'ru'),
  ...DICTIONARY_WORKLOADS,
];

async function bundleEngine(folder: string): Promise<typeof import('../engine-pass.ts')> {
  await build({
    entryPoints: [join(import.meta.dirname, '..', 'engine-pass.ts')],
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
  });
  return import(pathToFileURL(join(folder, 'engine-pass.mjs')).href);
}

async function measure(folder: string, { corpus, seconds }: BenchOptions): Promise<void> {
  const { preparePass, clearTermCache } = await bundleEngine(folder);
  for (const workload of WORKLOADS) {
    const sentences = readSentences(corpus, workload.language);
    const pass = await preparePass(workload, sentences, packagedChunks);
    const time = seconds * 1000;
    const bench = new Bench({ time, iterations: 5, warmupTime: time / 2, warmupIterations: 2, throws: true });
    bench.add('repeated', pass, { async: false }).add('first seen', pass, { async: false, beforeEach: clearTermCache });
    const [repeated, firstSeen] = bench.runSync().map(({ result }) => {
      if (result.state !== 'completed') throw new Error(`the workload ${workload.name} is ${result.state}`);
      return 1000 / result.latency.mean;
    });
    const characters = sentences.join('').length;
    printRow(workload.name, [repeated * characters, firstSeen * characters, repeated * pass()].map(formatCount));
  }
}

export async function run(options: BenchOptions): Promise<void> {
  printHead('Engine: bundled, warm, one thread, a sentence a call', ['characters/s', 'first seen', 'tokens/s']);
  await inTemporaryFolder((folder) => measure(folder, options));
}
