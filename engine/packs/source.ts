import type { PackReference } from './format.ts';

/** A range of a pack's file. */
export interface ChunkRequest {
  readonly pack: PackReference;
  /** Names the content, for caches. */
  readonly id: string;
  readonly offset: number;
  readonly length: number;
  /** The last answer was corrupt, so no cache may give this one. */
  readonly fresh: boolean;
}

/** Where packs come from. The engine checks and inflates what it is given. */
export interface ChunkSource {
  /** A host that has `inTurn` may take the bytes back once their batch has ended. */
  read(request: ChunkRequest): Promise<Uint8Array>;
  /** Runs one batch of reads from a pack. A host may make batches take turns, so that a crowd reads each chunk once. */
  inTurn?(pack: PackReference, batch: () => Promise<void>): Promise<void>;
}
