import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Miniflare, V4WorkerOptionsShape } from 'miniflare';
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

const LOADER = `export default {
  async fetch(request, { STORE }) {
    const key = new URL(request.url).pathname.slice(1);
    await (request.method === 'PUT' ? STORE.put(key, await request.arrayBuffer()) : STORE.delete(key));
    return new Response(null, { status: 204 });
  },
};`;

/**
 * A Worker that writes to the real one's bucket. Miniflare's own way in, `getR2Bucket`, starts a thread, which is slow
 * and on Node 20 fails, since cli/node-20.ts does not reach there.
 */
export function packLoader({ compatibilityDate, r2Buckets }: V4WorkerOptionsShape) {
  const modules = [{ type: 'ESModule' as const, path: 'loader.js', contents: LOADER }];
  return { name: 'pack-loader', compatibilityDate, r2Buckets, modules };
}

/** Brings local R2's packs in line with the package's, while `miniflare` runs the `packLoader`. */
export async function loadPacks(miniflare: Miniflare, dataDirectory: string | undefined): Promise<void> {
  const send = async (method: 'PUT' | 'DELETE', file: string, body?: Uint8Array) => {
    const response = await miniflare.dispatchFetch(`http://localhost/packs/${file}`, { method, body });
    if (!response.ok) throw new Error(`the pack ${file} could not be stored or removed: ${await response.text()}`);
  };
  const current = packFiles();
  for (const file of missingPacks(dataDirectory)) await send('PUT', file, readFileSync(join(PACK_FOLDER, file)));
  for (const file of loadedPacks(dataDirectory)) if (!current.includes(file)) await send('DELETE', file);
  if (dataDirectory === undefined) return;
  mkdirSync(join(listFile(dataDirectory), '..'), { recursive: true });
  writeFileSync(listFile(dataDirectory), JSON.stringify(current));
}
