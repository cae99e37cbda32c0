import { LRUCache } from 'lru-cache';
import type { Json } from '../json.ts';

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
const DEFAULT_CACHE_BYTES = 60 * 1024 * 1024;

/** Chunks by id, shared by all requests of a process. It holds only finished values. */
export class ChunkCache extends LRUCache<string, LoadedChunk> {
  /**
   * Quicker ways to decoded chunks, which readers keep here by pack id. They all go whenever a chunk comes, so none
   * outlives what it leads to, and the chunks in use are then marked as recent again.
   */
  readonly shortcuts = new Map<string, Shortcuts>();

  constructor(byteBudget: number) {
    const forget = (): void => this.shortcuts.clear();
    super({ maxSize: Math.max(1, Math.floor(byteBudget)), onInsert: forget, dispose: forget });
  }
}

export interface Shortcuts {
  readonly meta: Json;
  readonly byName: Map<string, unknown>;
  /** For a sharded pack: see shards.ts. */
  shards?: unknown;
}

export function createChunkCache(byteBudget = DEFAULT_CACHE_BYTES): ChunkCache {
  return new ChunkCache(byteBudget);
}
