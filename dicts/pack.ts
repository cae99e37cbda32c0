import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { PACK_FOLDER, packFiles } from '../cli/pack-files.ts';
import { encodeUtf8 } from '../engine/encoding.ts';
import { packFileName } from '../engine/packs/format.ts';
import { type PackContent, writePack } from '../engine/packs/writer.ts';
import { writeModule } from './generated.ts';

export interface PackTarget {
  /** The file of dicts/builders that makes it. */
  readonly builder: string;
  /** The `*.generated.ts` module that the engine imports the pack's reference from, as `PACK`. */
  readonly module: string;
}

export function encodeJson(value: unknown): Uint8Array {
  return encodeUtf8(JSON.stringify(value));
}

/** Writes a pack in place of its earlier version, and the module that points to it. */
export async function publishPack(name: string, content: PackContent, { builder, module }: PackTarget): Promise<void> {
  const { reference, bytes } = await writePack(name, content, 9);
  mkdirSync(PACK_FOLDER, { recursive: true });
  for (const file of packFiles()) if (file.slice(0, file.lastIndexOf('-')) === name) rmSync(join(PACK_FOLDER, file));
  writeFileSync(join(PACK_FOLDER, packFileName(reference)), bytes);

  const format = posix.relative(posix.dirname(module), 'engine/packs/format.ts');
  writeModule(module, builder, [
    `import type { PackReference } from '${format}';\n`,
    `export const PACK: PackReference = ${JSON.stringify(reference)};\n`,
  ]);
  console.log(`  ${packFileName(reference)}: ${(bytes.length / 1e6).toFixed(2)} MB`);
}
