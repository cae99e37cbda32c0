import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, SOURCES } from '../sources.ts';

export function build(): void {
  const rows = Object.values(SOURCES).map(
    ({ maven, npm, debian, use, credit, license }) =>
      `| \`${maven ?? npm ?? debian}\` | ${use} | ${credit} | ${license} |`,
  );
  const lines = [
    '# Data in this project',
    '',
    'The packs and the generated tables hold data from these artifacts, each under its own licence.',
    '`npm run dicts -- notice` writes this page from `sources.json`.',
    '',
    '| Artifact | What we take | By | Licence |',
    '|---|---|---|---|',
    ...rows,
  ];
  writeFileSync(join(ROOT, 'dicts', 'NOTICE.md'), `${lines.join('\n')}\n`);
}
