// A MeCab dictionary as a pack: shards of its words, a lexicon of unknown words, and its model.
import { decodeArrays, fromDifferences } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import type { PackReference } from '../../packs/format.ts';
import { type PackReader, together } from '../../packs/reader.ts';
import { cutIntoShards, type ShardMeta, type Shards, shardName, shardsFor } from '../../packs/shards.ts';
import { encodeLexicon, LEXICON, type Lexicon, type LexiconEntry } from './lexicon.ts';

/** A character class tries unknown words even where the dictionary has a match. */
export const INVOKE = 1;
/** A run of a class's characters is one unknown word. */
export const GROUP = 2;

export interface Model {
  /** By UTF-16 unit. */
  readonly characterClasses: Uint8Array;
  /** `INVOKE` and `GROUP`, by class. */
  readonly classFlags: Uint8Array;
  /** A word costs `connections[rows[its leftId] + columns[the rightId before it]]` more. Equal rows are stored once. */
  readonly connections: Int16Array;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  /** What a word costs more after a space, by its left id. */
  readonly spacePenalties: Int16Array;
}

export const MODEL_CHUNK = 'model';
/** Its surfaces are one unit each: the number of a character class. */
export const UNKNOWN_CHUNK = 'unknown';

export const MODEL: ChunkDecoder<Model> = {
  decode(bytes) {
    const model = decodeArrays<Model>(bytes);
    fromDifferences(model.connections, 1);
    return model;
  },
};

/** What the analysis of one text needs of a dictionary. */
export interface Dictionary {
  readonly model: Model;
  readonly unknown: Lexicon;
  /** The system's words, and then those of a user's MeCab file, if there is one. */
  readonly words: readonly Shards<Lexicon>[];
}

/** All of it comes in one batch of reads. */
export function openDictionary(
  packs: PackReader,
  text: string,
  system: PackReference,
  custom?: PackReference,
): Dictionary {
  const words = together(custom ? [system, custom] : [system], (pack) => {
    if (pack === system) packs.want(system, ALWAYS_NEEDED);
    return shardsFor(packs, pack, text, LEXICON);
  });
  return {
    model: packs.chunk(system, MODEL_CHUNK, MODEL),
    unknown: packs.chunk(system, UNKNOWN_CHUNK, LEXICON),
    words,
  };
}

const ALWAYS_NEEDED = [MODEL_CHUNK, UNKNOWN_CHUNK];

/** No text needs more than 48 chunks: these shards, a model, and the unknown words. */
export const SYSTEM_SHARDS = 38;
export const CUSTOM_SHARDS = 8;

/** Words as the chunks of a pack, and what its `meta` must hold for them. */
export function wordChunks(
  entries: readonly LexiconEntry[],
  shardCount: number,
): ShardMeta & { chunks: [string, Uint8Array][] } {
  const { shardStarts, shards } = cutIntoShards(entries, shardCount, ({ surface }) => surface);
  return { shardStarts, chunks: shards.map((shard, i) => [shardName(i), encodeLexicon(shard)]) };
}
