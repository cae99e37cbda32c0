import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { startServer } from '../../cli/server.ts';
import { readSentences } from '../corpus.ts';
import { call, timed } from '../requests.ts';
import { type BenchOptions, formatCount, printHead, printRow } from '../section.ts';
import { inTemporaryFolder } from '../temporary-folder.ts';
import { analyzerOn } from '../workloads.ts';

const WORKLOADS = [analyzerOn('kuromoji', 'ja'), analyzerOn('nori', 'ko'), analyzerOn('smartcn', 'zh')];

/** From the command to its first answer. */
async function timeStart(dataDirectory: string): Promise<number> {
  const start = performance.now();
  const child = spawn('npm', ['start'], {
    cwd: join(import.meta.dirname, '..', '..'),
    env: { ...process.env, PORT: '0', DATA_DIR: dataDirectory, ADMIN_KEY: '' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  try {
    for await (const line of createInterface({ input: child.stdout })) {
      const url = /listening on (http:[^,]+)/.exec(line)?.[1];
      if (url === undefined) continue;
      await call(url, 'POST', '/_analyze', { text: 'awake' });
      return performance.now() - start;
    }
    throw new Error('npm start ended before it listened');
  } finally {
    child.kill();
    await ended;
  }
}

async function measure(dataDirectory: string, { corpus, peer }: BenchOptions): Promise<void> {
  printHead(
    `Cold start: a new isolate's first sentence, in ms${peer ? '; the peer is cold only if it has just started' : ''}`,
    ['from R2', 'from KV', ...(peer ? ['peer'] : [])],
  );
  for (const { name, language, request } of WORKLOADS) {
    const body = { ...request, text: readSentences(corpus, language)[0] };
    const times: number[] = [];
    // The first isolate fills KV for the second.
    for (let i = 0; i < 2; i++) {
      const { url, stop } = await startServer({ port: 0, dataDirectory });
      try {
        await call(url, 'GET', '/');
        times.push(await timed(() => call(url, 'POST', '/_analyze', body)));
        await new Promise((resolve) => setTimeout(resolve, 500));
      } finally {
        await stop();
      }
    }
    if (peer) times.push(await timed(() => call(peer, 'POST', '/_analyze', body)));
    printRow(name, times.map(formatCount));
  }
  console.log(
    `\nWith its build and packs in place, npm start answers in ${formatCount(await timeStart(dataDirectory))} ms`,
  );
}

export function run(options: BenchOptions): Promise<void> {
  return inTemporaryFolder((folder) => measure(folder, options));
}
