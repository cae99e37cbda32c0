import { startServer } from '../../cli/server.ts';
import { readSentences } from '../corpus.ts';
import { call, timed } from '../requests.ts';
import { type BenchOptions, formatCount, printHead, printRow } from '../section.ts';

const SIZES = [10_000, 100_000];
const BULK_SIZE = 5000;
const QUERIES = 200;
const RARE_TERM = 'zyzzyva';

async function fill(server: string, index: string, sentences: readonly string[], size: number): Promise<void> {
  for (let start = 0; start < size; start += BULK_SIZE) {
    const lines = Array.from({ length: BULK_SIZE }, (_, offset) => {
      const id = start + offset;
      const text = id === 0 ? RARE_TERM : sentences[id % sentences.length];
      return `{"index":{"_id":"${id}"}}\n${JSON.stringify({ text })}\n`;
    });
    const { errors } = JSON.parse(await call(server, 'POST', `/${index}/_bulk`, lines.join('')));
    if (errors) throw new Error(`a bulk for ${index} had errors`);
  }
}

async function medianQueryTime(server: string, index: string): Promise<number> {
  const search = () => call(server, 'POST', `/${index}/_search`, { query: { match: { text: RARE_TERM } } });
  if (JSON.parse(await search()).hits.total.value !== 1) throw new Error(`${index} must hold ${RARE_TERM} once`);
  const times: number[] = [];
  for (let i = 0; i < QUERIES; i++) times.push(await timed(search));
  return times.sort((a, b) => a - b)[QUERIES / 2];
}

export async function run({ corpus }: BenchOptions): Promise<void> {
  const sentences = readSentences(corpus, 'en');
  const { url, stop } = await startServer({ port: 0 });
  try {
    printHead(`Search: bulks of ${BULK_SIZE} sentences, and the median of ${QUERIES} queries for a rare term`, [
      'indexing ms',
      'time ratio',
      'query ms',
    ]);
    let first: number | undefined;
    for (const size of SIZES) {
      const index = `sentences-${size}`;
      const time = await timed(() => fill(url, index, sentences, size));
      first ??= time;
      const query = await medianQueryTime(url, index);
      printRow(`${formatCount(size)} documents`, [formatCount(time), (time / first).toFixed(1), query.toFixed(2)]);
    }
  } finally {
    await stop();
  }
}
