import { startServer } from '../../cli/server.ts';
import type { JsonObject } from '../../engine/json.ts';
import { passages, readSentences } from '../corpus.ts';
import { FLOORS, startFloor } from '../floor.ts';
import { CONNECTIONS, ROUNDS, race } from '../race.ts';
import { call } from '../requests.ts';
import { type BenchOptions, formatCount, printHead, printRow } from '../section.ts';
import { analyzerOn, type Workload } from '../workloads.ts';

interface HttpWorkload extends Workload {
  /** Sentences in each request. */
  readonly length: number;
  /** The body of an index to make, and to send the requests to. */
  readonly index?: JsonObject;
}

const PAGE_LENGTH = 40;
const INDEX = '/edge-analyze-bench';
const chain = (last: JsonObject | string): JsonObject => ({
  char_filter: ['html_strip'],
  tokenizer: 'standard',
  filter: ['lowercase', last, 'porter_stem'],
});
const rules = { type: 'synonym_graph', synonyms: Array.from({ length: 2000 }, (_, i) => `part${i}, spare item${i}`) };

const page = (analyzer: string, language: string): HttpWorkload => ({
  ...analyzerOn(analyzer, language),
  name: `${analyzer}, a page`,
  length: PAGE_LENGTH,
});

const WORKLOADS: readonly HttpWorkload[] = [
  { ...analyzerOn('standard', 'en'), length: 1 },
  { name: 'an inline chain', language: 'en', length: 1, request: chain({ type: 'stop', stopwords: ['of', 'to'] }) },
  {
    name: 'a stored analyzer',
    language: 'en',
    length: 1,
    request: { analyzer: 'parts' },
    index: { settings: { analysis: { filter: { rules }, analyzer: { parts: chain('rules') } } } },
  },
  { ...analyzerOn('kuromoji', 'ja'), length: 1 },
  page('english', 'en'),
  page('icu_analyzer', 'th'),
  page('kuromoji', 'ja'),
  page('nori', 'ko'),
  page('smartcn', 'zh'),
];

export async function run({ corpus, peer, seconds }: BenchOptions): Promise<void> {
  const ours = await startServer({ port: 0 });
  const floors = [await startFloor(FLOORS.bare), await startFloor(FLOORS.dressed)];
  const floorUrls = floors.map(({ url }) => url);
  const servers = peer ? [ours.url, peer] : [ours.url];
  try {
    printHead(
      `HTTP: a sentence, or a page of ${PAGE_LENGTH}, on ${CONNECTIONS} connections; the best of ${ROUNDS} rounds`,
      ['requests/s', ...(peer ? ['peer', 'ratio'] : []), 'floor', 'ratio', 'dressed floor', 'ratio'],
    );
    for (const { name, language, length, request, index } of WORKLOADS) {
      const texts = passages(readSentences(corpus, language), length);
      const bodies = texts.map((text) => JSON.stringify({ ...request, text }));
      const urls = servers.map((server) => `${server}${index ? INDEX : ''}/_analyze`);
      const hasFloor = length === 1;
      if (index) for (const server of servers) await call(server, 'PUT', INDEX, index);
      try {
        const [own, ...others] = await race(hasFloor ? [...urls, ...floorUrls] : urls, bodies, seconds);
        const beside = others.flatMap((rate) => [formatCount(rate), (own / rate).toFixed(2)]);
        printRow(name, [formatCount(own), ...beside, ...(hasFloor ? [] : floors.flatMap(() => ['', '']))]);
      } finally {
        if (index) for (const server of servers) await call(server, 'DELETE', INDEX);
      }
    }
  } finally {
    await Promise.all([ours, ...floors].map((server) => server.stop()));
  }
}
