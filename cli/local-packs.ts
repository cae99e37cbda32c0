import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Miniflare } from 'miniflare';
import { PACK_FOLDER, packFiles } from './pack-files.ts';

/** Lists the packs in a data folder's R2. It lies inside R2's own folder, so that it goes when that does. */
function listFile(dataDirectory: string): string {
  return join(dataDirectory, 'v3', 'r2', 'edge-analyze-packs.json');
}

function loadedPacks(dataDirectory: string | undefined): string[] {
  if (dataDirectory === undefined || !existsSync(listFile(dataDirectory))) return [];
  try {
    return JSON.parse(readFileSync(listFile(dataDirectory), 'utf8'));
  } catch {
    return [];
  }
}

export function missingPacks(dataDirectory: string | undefined): string[] {
  const loaded = loadedPacks(dataDirectory);
  return packFiles().filter((file) => !loaded.includes(file));
}

/** Brings local R2's packs in line with the package's. */
export async function loadPacks(miniflare: Miniflare, dataDirectory: string | undefined): Promise<void> {
  const store = await miniflare.getR2Bucket('STORE');
  const current = packFiles();
  for (const file of missingPacks(dataDirectory))
    await store.put(`packs/${file}`, readFileSync(join(PACK_FOLDER, file)));
  for (const file of loadedPacks(dataDirectory)) if (!current.includes(file)) await store.delete(`packs/${file}`);
  if (dataDirectory === undefined) return;
  mkdirSync(join(listFile(dataDirectory), '..'), { recursive: true });
  writeFileSync(listFile(dataDirectory), JSON.stringify(current));
}
