import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { format } from '../generated.ts';
import { javaHome } from '../java.ts';
import { jarFile, ROOT, SOURCES } from '../sources.ts';

function copyNotices(): void {
  const folder = join(ROOT, 'dicts', 'licenses');
  mkdirSync(folder, { recursive: true });
  for (const [name, { jdk, notices = [] }] of Object.entries(SOURCES)) {
    for (const path of notices) {
      const text = jdk ? readFileSync(join(javaHome(), 'legal', jdk, path)) : jarFile(name, path);
      writeFileSync(join(folder, `${name}-${basename(path)}`), text);
    }
  }
}

export function build(): void {
  copyNotices();
  const rows = Object.values(SOURCES).map(
    ({ maven, npm, debian, jdk, use, credit, license }) =>
      `| \`${maven ?? npm ?? debian ?? jdk}\` | ${use} | ${credit} | ${license} |`,
  );
  const lines = [
    '# Data in this project',
    '',
    'The packs and the generated tables hold data from these artifacts, each under its own licence.',
    "The licence texts and notices that come with them are in `licenses/`; Lucene's cover the data in all its artifacts.",
    '`npm run dicts -- notice` writes this page from `sources.json`.',
    '',
    '| Artifact | What we take | By | Licence |',
    '|---|---|---|---|',
    ...rows,
  ];
  writeFileSync(join(ROOT, 'dicts', 'NOTICE.md'), `${lines.join('\n')}\n`);
  format('dicts/NOTICE.md');
  format('dicts/licenses');
}
