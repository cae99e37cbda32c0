import { decodeUtf8 } from '../encoding.ts';
import { invalid, quote, unavailable } from '../errors.ts';
import { MAGIC, packFileName } from '../packs/format.ts';
import type { ChunkRequest, ChunkSource } from '../packs/source.ts';
import { takingTurns } from './turns.ts';

type Fetch = (
  url: string,
  init: { headers: Record<string, string>; cache?: 'no-store' },
) => Promise<{ readonly status: number; arrayBuffer(): Promise<ArrayBuffer> }>;

/**
 * Reads packs by HTTP ranges from a copy of the package's `dicts/packs` folder. A server that ignores `Range` sends
 * each pack whole, once, and the source keeps it.
 *
 * @example
 * await createAnalyzer({ analyzer: 'nori', chunks: httpChunks('https://example.com/packs') });
 */
export function httpChunks(baseUrl: string | { readonly href: string }): ChunkSource {
  const base = typeof baseUrl === 'string' ? baseUrl : baseUrl?.href;
  if (typeof base !== 'string') throw invalid("httpChunks takes the URL of the packs' folder, such as [/packs]");
  const [, folder, query] = /^([^?#]*?)\/?([?#].*)?$/s.exec(base) as RegExpExecArray;
  const wholePacks = new Map<string, Uint8Array>();
  return {
    inTurn: takingTurns(),
    async read(request) {
      const { pack, offset, length, fresh } = request;
      let whole = fresh ? undefined : wholePacks.get(pack.id);
      if (!whole) {
        const { bytes, isWhole } = await download(`${folder}/${packFileName(pack)}`, query ?? '', request);
        if (!isWhole) return bytes;
        whole = bytes;
        wholePacks.set(pack.id, whole);
      }
      return whole.subarray(offset, offset + length);
    },
  };
}

/** The query may hold a signature, so it stays out of messages. */
async function download(url: string, query: string, { pack, offset, length, fresh }: ChunkRequest) {
  const failure = (cause: string) =>
    unavailable(`the pack ${quote(pack.name)} could not be read from ${url}: ${cause}`);
  const fail = (error: Error): never => {
    throw Object.assign(failure(query ? error.message.replaceAll(query, '') : error.message), { cause: error });
  };
  const init = {
    headers: { range: `bytes=${offset}-${offset + length - 1}` },
    ...(fresh && { cache: 'no-store' as const }),
  };
  const response = await (globalThis as unknown as { fetch: Fetch }).fetch(url + query, init).catch(fail);
  const bytes = new Uint8Array(await response.arrayBuffer().catch(fail));
  if (response.status === 206) return { bytes, isWhole: false };
  if (response.status !== 200) throw failure(`the server answered ${response.status}`);
  // Many servers answer any unknown path with their front page.
  if (decodeUtf8(bytes.subarray(0, MAGIC.length)) !== MAGIC) throw failure('what came is not a pack');
  return { bytes, isWhole: true };
}
