// `npm run bench -- [section…] [--corpus DIR] [--peer URL] [--seconds N]`: runs the named files of bench/sections, or
// all of them.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { OWN_CORPUS } from './corpus.ts';
import { loopbackUrl } from './load.ts';
import type { Section } from './section.ts';

const MAX_SECONDS = 60;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      corpus: { type: 'string', default: OWN_CORPUS },
      peer: { type: 'string' },
      seconds: { type: 'string', default: '1.5' },
    },
  });
  const seconds = Number(values.seconds);
  if (!(seconds > 0 && seconds <= MAX_SECONDS)) throw new Error(`--seconds must be above 0 and at most ${MAX_SECONDS}`);
  const peer = values.peer === undefined ? undefined : loopbackUrl(values.peer).origin;

  const available = readdirSync(join(import.meta.dirname, 'sections')).map((file) => basename(file, '.ts'));
  const unknown = positionals.find((name) => !available.includes(name));
  if (unknown !== undefined) throw new Error(`no section named ${unknown}; there are ${available.join(', ')}`);

  console.log(`Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
  for (const name of positionals.length > 0 ? positionals : available) {
    const section: Section = await import(`./sections/${name}.ts`);
    await section.run({ corpus: values.corpus, peer, seconds });
  }
}

try {
  await main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
