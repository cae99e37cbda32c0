import { startServer } from '../../cli/server.ts';
import type { JsonObject } from '../../engine/json.ts';
import { passages, readSentences } from '../corpus.ts';
import { CONNECTIONS, ROUNDS, race } from '../race.ts';
import { type BenchOptions, formatCount, printHead, printRow } from '../section.ts';

interface Workload {
  readonly name: string;
  readonly language: string;
  /** Sentences in each request. */
  readonly length: number;
  /** An `_analyze` body without its text. */
  readonly request: JsonObject;
}

const WORKLOADS: readonly Workload[] = [
  { name: 'standard, a sentence', language: 'en', length: 1, request: { analyzer: 'standard' } },
  { name: 'english, a sentence', language: 'en', length: 1, request: { analyzer: 'english' } },
  { name: 'english, 40 sentences', language: 'en', length: 40, request: { analyzer: 'english' } },
];

export async function run({ corpus, peer, seconds }: BenchOptions): Promise<void> {
  const { url, stop } = await startServer({ port: 0 });
  try {
    printHead(
      `HTTP: POST /_analyze on ${CONNECTIONS} connections; the best of ${ROUNDS} rounds`,
      peer ? ['requests/s', 'peer', 'ratio'] : ['requests/s'],
    );
    for (const { name, language, length, request } of WORKLOADS) {
      const texts = passages(readSentences(corpus, language), length);
      const bodies = texts.map((text) => JSON.stringify({ ...request, text }));
      const rates = await race(
        (peer ? [url, peer] : [url]).map((server) => `${server}/_analyze`),
        bodies,
        seconds,
      );
      printRow(name, [...rates.map(formatCount), ...(peer ? [(rates[0] / rates[1]).toFixed(2)] : [])]);
    }
  } finally {
    await stop();
  }
}
