import { startServer } from '../../cli/server.ts';
import type { JsonObject } from '../../engine/json.ts';
import { passages, readSentences } from '../corpus.ts';
import { measureLoad } from '../load.ts';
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

/** A cluster queues 16 `_analyze` requests and refuses more. */
const CONNECTIONS = 8;
const ROUNDS = 3;

/** Each server's best rate. They take turns, so that both meet the same noise, after a round that only warms them. */
async function race(servers: readonly string[], bodies: readonly string[], seconds: number): Promise<number[]> {
  const best = servers.map(() => 0);
  const measure = (server: string, duration: number) =>
    measureLoad({ url: `${server}/_analyze`, bodies, connections: CONNECTIONS, seconds: duration });
  for (const server of servers) await measure(server, seconds);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, server] of servers.entries()) best[i] = Math.max(best[i], await measure(server, seconds / ROUNDS));
  }
  return best;
}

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
      const rates = await race(peer ? [url, peer] : [url], bodies, seconds);
      printRow(name, [...rates.map(formatCount), ...(peer ? [(rates[0] / rates[1]).toFixed(2)] : [])]);
    }
  } finally {
    await stop();
  }
}
