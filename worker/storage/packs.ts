import { overLimit, quote, unavailable } from '../../engine/errors.ts';
import { type ChunkCache, createChunkCache } from '../../engine/packs/cache.ts';
import { type PackReference, packFileName } from '../../engine/packs/format.ts';
import { PackReader } from '../../engine/packs/reader.ts';
import type { ChunkRequest, ChunkSource } from '../../engine/packs/source.ts';
import type { Env } from '../env.ts';
import { inTurn } from './turns.ts';

/** The platform allows 1,000 calls a request. The rest are for objects and files. */
const MAX_CALLS = 880;
/** Past this, a chunk costs one call to R2 and none to KV. */
const MAX_CALLS_WITH_KV = 450;
/** KV's edge cache remembers misses for this long too. */
const EDGE_CACHE_SECONDS = 3600;
/** The chunks of packs that are no longer deployed leave KV by themselves. */
const KV_SECONDS = 30 * 24 * 3600;
/** Before each write to KV, so that answers go out first. */
const FILL_PAUSE_MS = 2;

type Background = Pick<ExecutionContext, 'waitUntil'>;

/** A chunk as it is stored. */
interface Member {
  readonly bytes: ArrayBuffer;
  readonly fillsKv: boolean;
}

let cache: ChunkCache | undefined;

/** One request's way to packs: the isolate's memory, then KV, then R2. */
export function packReader(env: Env, background: Background): PackReader {
  const byteBudget = env.PACK_CACHE_BYTES ? Number(env.PACK_CACHE_BYTES) : undefined;
  if (!cache || (byteBudget !== undefined && cache.maxSize !== byteBudget)) cache = createChunkCache(byteBudget);
  return new PackReader(cache, new StoredChunks(env, background));
}

class StoredChunks implements ChunkSource {
  readonly #env: Env;
  readonly #background: Background;
  #calls = 0;
  /** One that fails stays counted, since its other reads go on. */
  #batchesUnderWay = 0;
  /** What those batches have read, by id. A later read of a chunk replaces an earlier. */
  #members: Map<string, Member> | undefined;
  /** A pack whose index was not in KV. That is written first, so its chunks are not worth asking for. */
  #packNotInKv: string | undefined;

  constructor(env: Env, background: Background) {
    this.#env = env;
    this.#background = background;
  }

  async read(request: ChunkRequest): Promise<Uint8Array> {
    const { pack, id, fresh } = request;
    // A tenant's own pack stays out of KV, where deleting the tenant could not find it.
    const usesKv = pack.location === undefined && this.#calls < MAX_CALLS_WITH_KV;
    if (usesKv && !fresh && pack.id !== this.#packNotInKv) {
      const cached = await this.#fromKv(id);
      if (cached) return this.#lend(id, { bytes: cached, fillsKv: false });
      if (id === pack.id) this.#packNotInKv = id;
    }

    const bytes = await this.#fromR2(request);
    if (usesKv) this.#count();
    return this.#lend(id, { bytes, fillsKv: usesKv });
  }

  inTurn(pack: PackReference, batch: () => Promise<void>): Promise<void> {
    this.#batchesUnderWay++;
    const done = inTurn(pack.id, batch);
    // Should the caller go away, the batch still ends, for the requests that wait on it.
    this.#background.waitUntil(done.then(() => this.#endBatch()).catch(() => {}));
    return done;
  }

  #lend(id: string, member: Member): Uint8Array {
    this.#members ??= new Map();
    this.#members.set(id, member);
    return new Uint8Array(member.bytes);
  }

  #count(): void {
    if (++this.#calls > MAX_CALLS) throw overLimit(`a request may make at most ${MAX_CALLS} calls for dictionaries`);
  }

  /** KV is only a cache, so its faults count as misses. */
  async #fromKv(id: string): Promise<ArrayBuffer | null> {
    this.#count();
    try {
      return await this.#env.CHUNKS.get(id, { type: 'arrayBuffer', cacheTtl: EDGE_CACHE_SECONDS });
    } catch {
      return null;
    }
  }

  /** KV is filled after the last batch, so that the writes take no connection from its reads. */
  async #endBatch(): Promise<void> {
    const members = this.#members;
    if (--this.#batchesUnderWay > 0 || !members) return;
    this.#members = undefined;
    for (const [id, { bytes, fillsKv }] of members) {
      if (fillsKv) {
        await scheduler.wait(FILL_PAUSE_MS);
        await this.#env.CHUNKS.put(id, bytes, { expirationTtl: KV_SECONDS });
      }
      // Frees it now. Having outlived its batch, it would otherwise stay until a full collection.
      bytes.transfer(0);
    }
  }

  async #fromR2({ pack, offset, length }: ChunkRequest): Promise<ArrayBuffer> {
    const key = pack.location ?? `packs/${packFileName(pack)}`;
    const get = async (): Promise<ArrayBuffer | undefined> =>
      (await this.#env.STORE.get(key, { range: { offset, length } }))?.arrayBuffer();
    this.#count();
    const bytes = await get().catch(() => {
      this.#count();
      return get().catch(() =>
        Promise.reject(unavailable(`the pack ${quote(pack.name)} could not be read; try again`)),
      );
    });
    if (bytes) return bytes;
    if (pack.location)
      throw unavailable(`the file behind the dictionary ${quote(pack.name)} has just changed; try again`);
    throw unavailable(
      `the pack ${quote(pack.name)} is not in R2; upload it with npm run deploy, or with ` +
        `npx wrangler r2 object put edge-analyze/${key} --file dicts/${key} --remote`,
    );
  }
}
