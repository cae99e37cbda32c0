import { LRUCache } from 'lru-cache';

/** Turns a chunk's bytes into what its reader works with. Each chunk has one decoder, which runs once. */
export interface ChunkDecoder<Value> {
  decode(bytes: Uint8Array): Value;
  /** How many times the chunk's size the value may come to take. Views on the bytes take 1, the default. */
  readonly growth?: number;
}

export interface LoadedChunk {
  readonly size: number;
  /** Dropped once it is decoded, so that a value which does not view them does not keep them. */
  bytes?: Uint8Array;
  value?: unknown;
}

/** Holds every dictionary at once, and leaves half of an isolate's 128 MB for the rest. */
export const DEFAULT_CACHE_BYTES = 60 * 1024 * 1024;

/** Chunks by id, shared by all requests of a process. It holds only finished values. */
export type ChunkCache = LRUCache<string, LoadedChunk>;

export function createChunkCache(byteBudget = DEFAULT_CACHE_BYTES): ChunkCache {
  return new LRUCache({ maxSize: Math.max(1, Math.floor(byteBudget)) });
}
