import { invalid, quote } from '../errors.ts';
import { lazy } from '../lazy.ts';
import { createChunkCache } from '../packs/cache.ts';
import { PackReader } from '../packs/reader.ts';
import type { ChunkSource } from '../packs/source.ts';

/** Chunks are named by their content, so all sources can share one cache. */
const sharedCache = lazy(() => createChunkCache());
/** Apart from that one, so that whether an analyzer works never depends on what others have loaded. */
const sourcelessCache = lazy(() => createChunkCache());

const NO_SOURCE: ChunkSource = {
  async read({ pack }) {
    throw invalid(
      `this analyzer needs the pack ${quote(pack.name)}; ` +
        "give createAnalyzer a ChunkSource, such as { chunks: httpChunks('/packs') }",
    );
  },
};

/** Gives a function that makes a reader for one call. */
export function packReaders(source: ChunkSource | undefined): () => PackReader {
  if (source !== undefined && typeof source?.read !== 'function')
    throw invalid("[chunks] must be a ChunkSource, such as httpChunks('/packs')");
  const cache = source ? sharedCache() : sourcelessCache();
  return () => new PackReader(cache, source ?? NO_SOURCE);
}
