import { decodeUtf8 } from '../encoding.ts';
import { quote, unavailable } from '../errors.ts';
import type { Json } from '../json.ts';
import type { ChunkCache, ChunkDecoder, LoadedChunk, Shortcuts } from './cache.ts';
import { type ChunkEntry, HEADER_LENGTH, type PackIndex, type PackReference, trailerChecksum } from './format.ts';
import { gunzip } from './gzip.ts';
import type { ChunkSource } from './source.ts';

/** Thrown by a stage that needs chunks which are not in memory. Code that catches errors must let it pass. */
export class ChunksMissing extends Error {
  override readonly name = 'ChunksMissing';
}

interface OpenPack {
  readonly meta: Json;
  readonly entries: ReadonlyMap<string, ChunkEntry>;
}

const INDEX: ChunkDecoder<OpenPack> = {
  decode(bytes) {
    const { meta, chunks }: PackIndex = JSON.parse(decodeUtf8(bytes));
    return { meta, entries: new Map(chunks) };
  },
  growth: 4,
};

/** The platform has this many subrequests in flight at once. More would only hold more bytes. */
const PARALLEL_READS = 6;

/**
 * One request's way to packs. Stages are synchronous: one asks for all the chunks that its input needs, and if some are
 * not in memory, that ends the attempt. `run` then loads them in a batch, holds them, and starts the work again.
 */
export class PackReader {
  /** Batches of reads so far, those for indices included. */
  rounds = 0;
  /** Chunks that were found in memory, and chunks that were read. */
  hits = 0;
  reads = 0;
  readonly #cache: ChunkCache;
  readonly #source: ChunkSource;
  /** Set from the first miss on, so that the cache cannot take a chunk away between attempts. */
  #held?: Map<string, LoadedChunk>;
  #wanted?: Map<PackReference, Map<string, ChunkEntry>>;

  constructor(cache: ChunkCache, source: ChunkSource) {
    this.#cache = cache;
    this.#source = source;
  }

  /** Runs synchronous work that may use packs. When all its chunks are in memory, nothing is awaited. */
  run<Value>(work: () => Value): Value | Promise<Value> {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ChunksMissing)) throw error;
      return this.#loadWanted().then(() => this.run(work));
    }
  }

  /** What the pack's compiler put in its index. */
  meta<Meta>(pack: PackReference): Meta {
    return this.shortcuts(pack).meta as Meta;
  }

  /** What earlier calls found of a pack. A request that has missed a chunk gets none of it, as it must hold all it uses. */
  shortcuts(pack: PackReference): Shortcuts {
    let shortcuts = this.#held ? undefined : this.#cache.shortcuts.get(pack.id);
    if (shortcuts) return shortcuts;
    shortcuts = { meta: this.#open(pack).meta, byName: new Map(), shards: undefined };
    if (!this.#held) this.#cache.shortcuts.set(pack.id, shortcuts);
    return shortcuts;
  }

  has(pack: PackReference, name: string): boolean {
    return this.#open(pack).entries.has(name);
  }

  /** Notes chunks for the next batch, without ending the attempt. A later `chunk` or `chunks` does that. */
  want(pack: PackReference, names: Iterable<string>): void {
    const { byName } = this.shortcuts(pack);
    for (const name of names) if (!byName.has(name)) this.#find(pack, entryOf(pack, this.#open(pack).entries, name));
  }

  chunk<Value>(pack: PackReference, name: string, decoder: ChunkDecoder<Value>): Value {
    const { byName } = this.shortcuts(pack);
    let value = byName.get(name) as Value | undefined;
    if (value === undefined) {
      value = this.#value(pack, entryOf(pack, this.#open(pack).entries, name), decoder);
      byName.set(name, value);
    } else this.hits++;
    return value;
  }

  /** Several chunks, of which the missing ones are loaded together. */
  chunks<Value>(pack: PackReference, names: readonly string[], decoder: ChunkDecoder<Value>): Value[] {
    const { entries } = this.#open(pack);
    const values: Value[] = [];
    for (const name of names) {
      const entry = entryOf(pack, entries, name);
      const chunk = this.#find(pack, entry);
      if (chunk) values.push(this.#decoded(entry, chunk, decoder));
    }
    if (values.length < names.length) throw new ChunksMissing();
    return values;
  }

  #open(pack: PackReference): OpenPack {
    const { id, indexLength, indexChecksum } = pack;
    return this.#value(pack, { id, offset: -indexLength, length: indexLength, checksum: indexChecksum }, INDEX);
  }

  #value<Value>(pack: PackReference, entry: ChunkEntry, decoder: ChunkDecoder<Value>): Value {
    const chunk = this.#find(pack, entry);
    if (!chunk) throw new ChunksMissing();
    return this.#decoded(entry, chunk, decoder);
  }

  #decoded<Value>(entry: ChunkEntry, chunk: LoadedChunk, decoder: ChunkDecoder<Value>): Value {
    if (chunk.bytes) {
      chunk.value = decoder.decode(chunk.bytes);
      chunk.bytes = undefined;
      // The cache notes a new size only for a new entry.
      this.#cache.delete(entry.id);
      this.#cache.set(entry.id, chunk, { size: Math.ceil(chunk.size * (decoder.growth ?? 1)) });
    }
    return chunk.value as Value;
  }

  #find(pack: PackReference, entry: ChunkEntry): LoadedChunk | undefined {
    const chunk = this.#cache.get(entry.id) ?? this.#held?.get(entry.id);
    if (chunk) {
      if (this.#held) this.#held.set(entry.id, chunk);
      else this.hits++;
      return chunk;
    }
    this.#held ??= new Map();
    this.#wanted ??= new Map();
    this.#wanted.set(pack, (this.#wanted.get(pack) ?? new Map()).set(entry.id, entry));
    return undefined;
  }

  async #loadWanted(): Promise<void> {
    const wanted = [...(this.#wanted ?? [])];
    this.#wanted = undefined;
    this.rounds++;
    await Promise.all(
      wanted.map(([pack, entries]) => {
        const queue = [...entries.values()];
        const drain = async (): Promise<void> => {
          for (let entry = queue.pop(); entry; entry = queue.pop()) await this.#load(pack, entry);
        };
        const batch = async (): Promise<void> =>
          void (await Promise.all(Array.from({ length: PARALLEL_READS }, drain)));
        return this.#source.inTurn ? this.#source.inTurn(pack, batch) : batch();
      }),
    );
  }

  async #load(pack: PackReference, entry: ChunkEntry): Promise<void> {
    let chunk = this.#cache.get(entry.id);
    if (!chunk) {
      const bytes = (await this.#read(pack, entry, false)) ?? (await this.#read(pack, entry, true));
      if (!bytes) throw unavailable(`the pack ${quote(pack.name)} is corrupt in storage; upload it again`);
      chunk = { size: bytes.length + 1, bytes };
      this.#cache.set(entry.id, chunk, { size: chunk.size });
    }
    this.#held?.set(entry.id, chunk);
  }

  /** The chunk's content, or undefined when what came is corrupt. */
  async #read(
    pack: PackReference,
    { id, offset, length, checksum }: ChunkEntry,
    fresh: boolean,
  ): Promise<Uint8Array | undefined> {
    this.reads++;
    const start = HEADER_LENGTH + pack.indexLength + offset;
    const member =
      pack.bytes?.subarray(start, start + length) ??
      (await this.#source.read({ pack, id, offset: start, length, fresh }));
    if (member.length !== length || trailerChecksum(member) !== checksum) return undefined;
    return gunzip(member).catch(() => undefined);
  }
}

function entryOf(pack: PackReference, entries: ReadonlyMap<string, ChunkEntry>, name: string): ChunkEntry {
  const entry = entries.get(name);
  if (!entry) throw new Error(`the pack ${pack.name} has no chunk ${name}`);
  return entry;
}

/** Maps every item even when chunks are missing for some, so that one batch loads what all of them need. */
export function together<Item, Value>(items: readonly Item[], map: (item: Item) => Value): Value[] {
  const values: Value[] = [];
  let missing: ChunksMissing | undefined;
  for (const item of items) {
    try {
      values.push(map(item));
    } catch (error) {
      if (!(error instanceof ChunksMissing)) throw missing ?? error;
      missing = error;
    }
  }
  if (missing) throw missing;
  return values;
}
