import { encodeUtf8, strictDecoder } from '../../engine/encoding.ts';
import { invalid, overLimit } from '../../engine/errors.ts';
import type { JsonObject } from '../../engine/json.ts';
import { ARCHIVE_FORMAT, checkArchive, readSection } from '../../engine/settings/archive.ts';
import { showSettings } from '../../engine/settings/index-definition.ts';
import { parseSynonymSet } from '../../engine/settings/synonym-set.ts';
import { matchesWildcard } from '../../engine/text/wildcard.ts';
import { MAX_UPLOAD_BYTES } from '../http/body.ts';
import type { Exchange } from '../http/exchange.ts';
import { JSON_TYPE, reply } from '../http/reply.ts';
import type { Route } from '../http/route.ts';
import { openIndex } from '../indices/open-index.ts';
import { FILE_PREFIX, readBlob, resourcesUnder, SYNONYM_SET_PREFIX } from '../storage/resources.ts';
import { decodeSynonymSet } from '../storage/synonym-sets.ts';
import { fileUpload, synonymSetUpload } from '../tenants/uploads.ts';
import { newIndex } from './index-requests.ts';

/** Each costs a storage call, of the 1,000 that a request may make. */
const MAX_ITEMS = 800;

type Entry = readonly [name: string, read: () => Promise<JsonObject>];

function checkCount(count: number): void {
  if (count <= MAX_ITEMS) return;
  throw overLimit(`one document may hold ${MAX_ITEMS} indices, files and synonym sets; export it in parts with [only]`);
}

/** Text where that gives back the very same bytes. */
function showFile(bytes: Uint8Array, charset: string | undefined): JsonObject {
  try {
    return { text: strictDecoder('utf-8')?.decode(bytes), charset };
  } catch {
    return { base64: bytes.toBase64(), charset };
  }
}

function readFile({ text, base64 }: JsonObject): Uint8Array {
  if (typeof text === 'string') return encodeUtf8(text);
  try {
    return Uint8Array.fromBase64(base64 as string);
  } catch {
    throw invalid('a file needs [text], or its bytes in [base64]');
  }
}

async function listSections(exchange: Exchange): Promise<Record<string, Entry[]>> {
  const tenant = exchange.requireTenant();
  const { indices, resources } = await tenant.directory();
  const patterns = exchange.query.get('only')?.split(',') ?? ['*'];
  const isWanted = ([name]: Entry): boolean => patterns.some((pattern) => matchesWildcard(pattern, name));
  const under = (prefix: string, show: (bytes: Uint8Array, charset?: string) => JsonObject): Entry[] =>
    resourcesUnder(resources, prefix).map(([name, version]) => [
      name,
      async () => show(await readBlob(exchange.env.STORE, tenant.name, version), version.charset),
    ]);
  const definitions = [...indices.values()].map(
    (entry): Entry => [
      entry.name,
      async () => {
        const { settings, mappings, aliases } = (await openIndex(exchange, entry)).definition;
        return { settings: showSettings(settings, false), mappings, aliases, closed: entry.closed || undefined };
      },
    ],
  );
  return {
    files: under(FILE_PREFIX, showFile).filter(isWanted),
    synonyms: under(SYNONYM_SET_PREFIX, (bytes) => ({ synonyms_set: decodeSynonymSet(bytes) })).filter(isWanted),
    indices: definitions.filter(isWanted),
  };
}

/** An entry at a time, since a tenant's files may be larger than an isolate's memory. */
async function* writeArchive(sections: Record<string, Entry[]>): AsyncGenerator<Uint8Array> {
  yield encodeUtf8(`{"format":${ARCHIVE_FORMAT}`);
  for (const [section, entries] of Object.entries(sections)) {
    yield encodeUtf8(`,\n"${section}":{`);
    for (const [i, [name, read]] of entries.entries()) {
      yield encodeUtf8(`${i > 0 ? ',' : ''}\n${JSON.stringify(name)}:${JSON.stringify(await read())}`);
    }
    yield encodeUtf8('}');
  }
  yield encodeUtf8('}\n');
}

export const archiveRoutes: Route[] = [
  {
    summary: "Returns the tenant's index definitions, files and synonym sets as one document.",
    methods: ['GET'],
    paths: ['/_export'],
    parameters: ['only'],
    access: 'read',
    async handle(exchange) {
      const sections = await listSections(exchange);
      checkCount(Object.values(sections).flat().length);
      const parts = writeArchive(sections);
      const body = new ReadableStream<Uint8Array>({
        async pull(controller) {
          const { done, value } = await parts.next();
          if (done) controller.close();
          else controller.enqueue(value);
        },
      });
      return reply(exchange, body, JSON_TYPE);
    },
  },
  {
    summary: 'Stores all of an exported document, or none of it. Its indices must be new.',
    methods: ['POST', 'PUT'],
    paths: ['/_import'],
    access: 'write',
    async handle(exchange) {
      const archive = await exchange.document(MAX_UPLOAD_BYTES);
      checkArchive(archive);
      const files = await readSection(archive, 'files', (path, file) =>
        fileUpload(path, readFile(file), typeof file.charset === 'string' ? file.charset : undefined),
      );
      const sets = await readSection(archive, 'synonyms', (name, set) =>
        synonymSetUpload(
          name,
          parseSynonymSet(set, () => crypto.randomUUID()),
        ),
      );
      const indices = await readSection(archive, 'indices', async (name, { closed, ...body }) => {
        return { ...(await newIndex(exchange, name, body)), closed: closed === true };
      });
      checkCount(files.length + sets.length + indices.length);
      await exchange.requireTenant().change({ kind: 'add', uploads: [...files, ...sets], indices });
      return { acknowledged: true, files: files.length, synonyms: sets.length, indices: indices.length };
    },
  },
];
