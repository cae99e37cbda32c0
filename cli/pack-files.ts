import { readdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packFileName } from '../engine/packs/format.ts';
import type { ChunkSource } from '../engine/packs/source.ts';

// Node has `import.meta.dirname` only from 20.11.
export const PACK_FOLDER = join(fileURLToPath(import.meta.url), '..', '..', 'dicts', 'packs');

/** The names of the packs' files. Each holds its pack's id, so a name stands for one content for ever. */
export function packFiles(): string[] {
  return readdirSync(PACK_FOLDER).filter((name) => name.endsWith('.pack'));
}

/** Reads chunks from the packs that come with the package. */
export const packagedChunks: ChunkSource = {
  async read({ pack, offset, length }) {
    const file = await open(join(PACK_FOLDER, packFileName(pack)));
    try {
      const { buffer, bytesRead } = await file.read(new Uint8Array(length), 0, length, offset);
      return buffer.subarray(0, bytesRead);
    } finally {
      await file.close();
    }
  },
};
