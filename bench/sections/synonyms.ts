import { startServer } from '../../cli/server.ts';
import { readSentences } from '../corpus.ts';
import { race } from '../race.ts';
import { call, timed } from '../requests.ts';
import { type BenchOptions, formatCount, printHead, printRow } from '../section.ts';

const SIZES = [10, 100_000];

/** Words that start with every letter and match no text, so that both indices give the same tokens. */
function rules(count: number): string {
  const word = (n: number): string =>
    `${[...n.toString(26)]
      .reverse()
      .map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26)))
      .join('')}qz`;
  return Array.from({ length: count }, (_, i) => `${word(3 * i)}, ${word(3 * i + 1)} ${word(3 * i + 2)}`).join('\n');
}

export async function run({ corpus, seconds }: BenchOptions): Promise<void> {
  const { urls, stop } = await startServer({ port: 0, isolates: 2 });
  const [writer, reader] = urls;
  try {
    const times: string[][] = [];
    for (const size of SIZES) {
      await call(writer, 'PUT', `/_files/rules-${size}.txt`, rules(size));
      const filter = { rules: { type: 'synonym_graph', synonyms_path: `rules-${size}.txt` } };
      const analyzer = { default: { tokenizer: 'standard', filter: ['lowercase', 'rules'] } };
      const compile = await timed(() =>
        call(writer, 'PUT', `/rules-${size}`, { settings: { analysis: { filter, analyzer } } }),
      );
      times.push([formatCount(compile)]);
    }
    for (const [i, size] of SIZES.entries()) {
      times[i].push(formatCount(await timed(() => call(reader, 'POST', `/rules-${size}/_analyze`, { text: 'a' }))));
    }
    const bodies = readSentences(corpus, 'en').map((text) => JSON.stringify({ text }));
    const rates = await race(
      SIZES.map((size) => `${reader}/rules-${size}/_analyze`),
      bodies,
      2 * seconds,
    );

    printHead('Synonyms: creating the index, its first request in another isolate, and warm requests', [
      'compile ms',
      'first ms',
      'requests/s',
      'time ratio',
    ]);
    SIZES.forEach((size, i) => {
      printRow(`${formatCount(size)} rules`, [...times[i], formatCount(rates[i]), (rates[0] / rates[i]).toFixed(2)]);
    });
  } finally {
    await stop();
  }
}
