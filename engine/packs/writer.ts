import { encodeUtf8 } from '../encoding.ts';
import { sha256 } from '../hash.ts';
import type { Json } from '../json.ts';
import {
  type ChunkEntry,
  FORMAT_VERSION,
  HEADER_LENGTH,
  MAGIC,
  type PackIndex,
  type PackReference,
  trailerChecksum,
} from './format.ts';
import { concatenate } from './gzip.ts';

/** What a dictionary's compiler gives. */
export interface PackContent {
  readonly meta?: Json;
  readonly chunks: Iterable<readonly [name: string, bytes: Uint8Array]>;
}

export interface WrittenPack {
  readonly reference: PackReference;
  readonly bytes: Uint8Array;
}

const ID_LENGTH = 24;

async function contentId(content: Uint8Array): Promise<string> {
  return (await sha256(content)).slice(0, ID_LENGTH);
}

/** Lays out a pack. The compressor is plain JavaScript, so the same content gives the same bytes on every machine. */
export async function writePack(
  name: string,
  { meta = null, chunks }: PackContent,
  level: 1 | 9,
): Promise<WrittenPack> {
  const { gzipSync } = await import('fflate');
  const members: Uint8Array[] = [];
  const entries: [string, ChunkEntry][] = [];
  let offset = 0;
  for (const [chunkName, content] of chunks) {
    const member = gzipSync(content, { level, mtime: 0 });
    const checksum = trailerChecksum(member) as number;
    entries.push([chunkName, { id: await contentId(content), offset, length: member.length, checksum }]);
    members.push(member);
    offset += member.length;
  }

  const index = encodeUtf8(JSON.stringify({ meta, chunks: entries } satisfies PackIndex));
  const indexMember = gzipSync(index, { level, mtime: 0 });
  const header = new Uint8Array(HEADER_LENGTH);
  header.set([...encodeUtf8(MAGIC), FORMAT_VERSION]);
  new DataView(header.buffer).setUint32(MAGIC.length + 1, indexMember.length, true);
  return {
    reference: {
      name,
      id: await contentId(index),
      indexLength: indexMember.length,
      indexChecksum: trailerChecksum(indexMember) as number,
    },
    bytes: concatenate([header, indexMember, ...members]),
  };
}
