// A pack is a header, an index and chunks, in that order. The index and each chunk are one gzip member.
//
//   header   "EAP", the format's version (1 byte), the index's compressed length (4 bytes, little-endian)
//   index    JSON: PackIndex
import type { Json } from '../json.ts';

export const MAGIC = 'EAP';
export const FORMAT_VERSION = 1;
export const HEADER_LENGTH = 8;

/** Where a chunk lies, and how to know it. */
export interface ChunkEntry {
  /** From the SHA-256 of its content, so a copy in any cache never goes stale. */
  readonly id: string;
  /** In bytes, from the end of the index. */
  readonly offset: number;
  readonly length: number;
  /** The CRC-32 of its content, which gzip checks as it inflates. */
  readonly checksum: number;
}

export interface PackIndex {
  /** Whatever the dictionary's reader needs to know which chunks an input calls for. */
  readonly meta: Json;
  readonly chunks: readonly (readonly [name: string, entry: ChunkEntry])[];
}

/** One version of a pack. It is plain data, for generated modules and plans. */
export interface PackReference {
  readonly name: string;
  /** The index's id, which stands for the whole pack, since the index holds the ids of the chunks. */
  readonly id: string;
  readonly indexLength: number;
  readonly indexChecksum: number;
  /** For a pack that was compiled from a user's file: where its host keeps it. */
  readonly location?: string;
  /** Or, where the host keeps nothing: the whole pack. */
  readonly bytes?: Uint8Array;
}

export function packFileName({ name, id }: PackReference): string {
  return `${name}-${id}.pack`;
}

/** The checksum in a gzip member's trailer. */
export function trailerChecksum(member: Uint8Array): number | undefined {
  if (member.length < 8) return undefined;
  return new DataView(member.buffer, member.byteOffset).getUint32(member.length - 8, true);
}
