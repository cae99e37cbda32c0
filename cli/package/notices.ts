import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** Adds to `folders` that of each package which the bundler reads. */
export function noteBundledPackages(folders: Set<string>): Plugin {
  return {
    name: 'note-bundled-packages',
    setup(bundler) {
      bundler.onLoad({ filter: /node_modules/, namespace: 'file' }, ({ path }) => {
        const folder = PACKAGE_FOLDER.exec(path)?.[0];
        if (folder) folders.add(folder);
        return undefined;
      });
    },
  };
}

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it`);
  const texts = files.map((file) => `\`\`\`\`text\n${readFileSync(join(folder, file), 'utf8').trim()}\n\`\`\`\`\n`);
  return `## ${name} ${version} (${license})\n\n${texts.join('\n')}`;
}

export function thirdPartyNotices(folders: Iterable<string>): string {
  const head =
    '# Bundled code\n\nThis folder holds code of these packages. dicts/NOTICE.md credits the dictionaries.\n';
  return [head, ...[...folders].sort().map(noticeOf)].join('\n');
}
