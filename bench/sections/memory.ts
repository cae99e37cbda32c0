import { startServer } from '../../cli/server.ts';
import { readSentences } from '../corpus.ts';
import { probeHeap } from '../heap.ts';
import { call } from '../requests.ts';
import { type BenchOptions, formatMegabytes, printHead, printRow } from '../section.ts';
import { DICTIONARY_WORKLOADS } from '../workloads.ts';

export async function run({ corpus }: BenchOptions): Promise<void> {
  const server = await startServer({ port: 0, inspect: true });
  const heap = await probeHeap(server);
  try {
    printHead("Memory: the isolate's heap plus array buffers, as each dictionary is used in turn on all its text", [
      'peak MB',
      'live MB',
    ]);
    for (const { name, language, request } of DICTIONARY_WORKLOADS) {
      let peak = 0;
      const sentences = readSentences(corpus, language);
      for (let i = 0; i < sentences.length; i += 10) {
        await call(server.url, 'POST', '/_analyze', { ...request, text: sentences.slice(i, i + 10) });
        peak = Math.max(peak, await heap.sample());
      }
      printRow(name, [formatMegabytes(peak), formatMegabytes(await heap.live())]);
    }
  } finally {
    heap.close();
    await server.stop();
  }
}
