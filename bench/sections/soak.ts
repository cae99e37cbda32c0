import { startServer } from '../../cli/server.ts';
import type { JsonObject } from '../../engine/json.ts';
import { readSentences } from '../corpus.ts';
import { probeHeap } from '../heap.ts';
import { sendInTurn } from '../load.ts';
import { CONNECTIONS } from '../race.ts';
import { call } from '../requests.ts';
import { type BenchOptions, formatCount, formatMegabytes, printHead, printRow } from '../section.ts';
import { analyzerOn, DICTIONARY_WORKLOADS } from '../workloads.ts';

const REQUESTS = 200_000;
const INDICES = 200;
const STRETCHES = 5;
const REQUESTS_PER_SAMPLE = 1000;
const WORKLOADS = [...DICTIONARY_WORKLOADS, analyzerOn('english', 'en'), analyzerOn('russian', 'ru')];

function indexBody(n: number): JsonObject {
  const rules = { type: 'synonym_graph', synonyms: Array.from({ length: 100 }, (_, i) => `a${n}x${i}, b${n} y${i}`) };
  const analyzer = { default: { tokenizer: 'standard', filter: ['lowercase', 'rules', 'kstem'] } };
  return { settings: { analysis: { filter: { rules }, analyzer } } };
}

export async function run({ corpus }: BenchOptions): Promise<void> {
  const server = await startServer({ port: 0, inspect: true });
  const heap = await probeHeap(server);
  const texts = WORKLOADS.map(({ language }) => readSentences(corpus, language));
  const english = readSentences(corpus, 'en');
  /** Every other request goes to an index. Each text ends in its number, so no two are the same. */
  const requestAt = (n: number): [string, string] => {
    const turn = n >> 1;
    if (n % 2 === 0) {
      return [`/soak-${turn % INDICES}/_analyze`, JSON.stringify({ text: `${english[turn % english.length]} ${n}` })];
    }
    const which = turn % WORKLOADS.length;
    const sentence = texts[which][Math.floor(turn / WORKLOADS.length) % texts[which].length];
    return ['/_analyze', JSON.stringify({ ...WORKLOADS[which].request, text: `${sentence} ${n}` })];
  };
  try {
    for (let n = 0; n < INDICES; n++) await call(server.url, 'PUT', `/soak-${n}`, indexBody(n));
    printHead(`Soak: heap plus array buffers, over every dictionary and ${INDICES} indices; an error ends it`, [
      'peak MB',
      'live MB',
    ]);
    let sent = 0;
    for (let stretch = 1; stretch <= STRETCHES; stretch++) {
      let peak = 0;
      while (sent < (REQUESTS * stretch) / STRETCHES) {
        const until = sent + REQUESTS_PER_SAMPLE;
        await sendInTurn(server.url, CONNECTIONS, () => (sent < until ? requestAt(sent++) : undefined));
        peak = Math.max(peak, await heap.sample());
      }
      printRow(`${formatCount(sent)} requests`, [peak, await heap.live()].map(formatMegabytes));
    }
  } finally {
    heap.close();
    await server.stop();
  }
}
