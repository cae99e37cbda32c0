import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Json } from '../engine/json.ts';
import { ROOT } from './sources.ts';

/** The form that the engine's `decodeIntegers` reads. */
export function encodeIntegers(numbers: Iterable<number>): string {
  return Array.from(numbers, (number) => number.toString(36)).join(' ');
}

/** The form that the engine's `CodePointTable` reads, from a value for every code point. */
export function encodeRuns(values: ArrayLike<number>): string {
  const runs: number[] = [];
  for (let start = 0, end = 1; start < values.length; start = end++) {
    while (end < values.length && values[end] === values[start]) end++;
    runs.push(end - start, values[start]);
  }
  return encodeIntegers(runs);
}

/** Writes constants as a `*.generated.ts` module. `path` is from the project's root. */
export function writeGenerated(path: string, builder: string, constants: Readonly<Record<string, Json>>): void {
  const declarations = Object.entries(constants).map(([name, value]) => {
    const type = typeof value === 'string' ? ': string' : '';
    return `export const ${name}${type} = ${JSON.stringify(value)};\n`;
  });
  writeModule(path, builder, declarations);
}

export function writeModule(path: string, builder: string, declarations: readonly string[]): void {
  const header = `// Written by \`npm run dicts -- ${builder}\`. Its sources are credited in dicts/NOTICE.md.\n`;
  writeFileSync(join(ROOT, path), [header, ...declarations].join('\n'));
  format(path);
}

/** Leaves a file or a folder as `npm run check` wants it. */
export function format(path: string): void {
  execFileSync(join(ROOT, 'node_modules', '.bin', 'biome'), ['format', '--write', path], { cwd: ROOT });
}
