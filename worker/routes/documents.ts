import { AnalysisError, invalid, quote } from '../../engine/errors.ts';
import { isJsonObject, type JsonObject } from '../../engine/json.ts';
import { importOnce } from '../../engine/on-demand.ts';
import { filterSource, SOURCE_PARAMETERS } from '../../engine/search/request/source.ts';
import type { Exchange } from '../http/exchange.ts';
import { replyJson } from '../http/reply.ts';
import { CLUSTER_PARAMETERS, type Route } from '../http/route.ts';
import { callIndex } from '../indices/call-index.ts';
import { openIndex } from '../indices/open-index.ts';
import {
  ACTION_OPTIONS,
  type Action,
  actionOf,
  checkRefresh,
  showWritten,
  statusOf,
  wholeNumber,
} from '../search/actions.ts';
import { errorOf } from '../storage/refusal.ts';
import { findOpenIndex } from '../tenants/index-names.ts';

const loadDocuments = importOnce(() => import('../../engine/search/documents/index.ts'));
const loadIndexing = importOnce(() => import('../search/indexing.ts'));
const loadSchema = importOnce(() => import('../search/index-schema.ts'));

const WRITE_PARAMETERS = [...CLUSTER_PARAMETERS, ...ACTION_OPTIONS, 'refresh'];
const READ_PARAMETERS = ['routing', 'preference', 'realtime'];
const VECTOR_PARAMETERS = ['fields', 'positions', 'offsets', 'payloads', 'term_statistics', 'field_statistics'];
const DOCUMENT_PATH = '/{index}/{type}/{id}';

/** The type is `_doc`, or any name from before Elasticsearch 7. Those never start with an underscore. */
function checkType(exchange: Exchange): void {
  const type = exchange.part('type') ?? '_doc';
  if (type === '_doc') return;
  if (type.startsWith('_')) throw invalid(`edge-analyze has no route ${exchange.request.method} for ${quote(type)}`);
  exchange.warn('a type in the path is an old form; use /{index}/_doc');
}

async function write(exchange: Exchange, kind: Action['kind']): Promise<Response> {
  checkType(exchange);
  checkRefresh(exchange.query);
  const id = exchange.part('id');
  // Or a request for an operation that we lack, such as /books/book/_delete_by_query, would be stored as a document.
  if (id?.startsWith('_') && (exchange.part('type') ?? '_doc') !== '_doc') {
    throw invalid(`edge-analyze has no route ${exchange.request.method} for ${quote(id)}`);
  }
  const action = actionOf(kind, exchange.part('index') as string, id, new Map(exchange.query), await exchange.text());
  const { perform } = await loadIndexing();
  const [{ index, outcome }] = await perform(exchange, [action]);
  if ('reason' in outcome) throw errorOf(outcome);
  return replyJson(exchange, showWritten(index, action.id, outcome), statusOf(outcome));
}

/** The index that the path names, and the document if it names one that exists. */
async function lookUp(exchange: Exchange) {
  checkType(exchange);
  const entry = findOpenIndex(await exchange.requireTenant().directory(), exchange.part('index') as string);
  const id = exchange.part('id');
  const stored =
    id === undefined ? undefined : (await callIndex(exchange.env, entry, (object) => object.read([id]))).get(id);
  const { schemaOf } = await loadSchema();
  return { entry, id, stored, schema: schemaOf(exchange, await openIndex(exchange, entry)) };
}

async function read(exchange: Exchange): Promise<Response> {
  const { entry, id, stored, schema } = await lookUp(exchange);
  const address = { _index: entry.name, _id: id };
  if (!stored) return replyJson(exchange, { ...address, found: false }, 404);
  const parameters = new Map(exchange.query);
  const version = wholeNumber(parameters, 'version') ?? stored.version;
  if (version !== stored.version) {
    const reason = `version conflict, the current version is [${stored.version}] and not [${version}]`;
    throw new AnalysisError('version_conflict_engine_exception', reason, 409);
  }
  const { parseSource, shownSource } = await loadDocuments();
  const source = parseSource(stored.source);
  const _source = filterSource((await shownSource(source, schema)) ?? source, parameters);
  return replyJson(exchange, {
    ...address,
    _version: version,
    _seq_no: stored.sequence,
    _primary_term: 1,
    found: true,
    _source,
  });
}

async function showTermVectors(exchange: Exchange): Promise<JsonObject> {
  const start = Date.now();
  const given = [...exchange.query].filter(([name]) => VECTOR_PARAMETERS.includes(name));
  const request: JsonObject = {
    ...(await exchange.document()),
    ...Object.fromEntries(given.map(([name, value]) => [name, value || 'true'])),
  };
  const { entry, id, stored, schema } = await lookUp(exchange);
  const { parseSource, termVectors } = await loadDocuments();
  const source = request.doc ?? (stored && parseSource(stored.source));
  const head = { _index: entry.name, _id: id, _version: stored?.version ?? 0 };
  if (source === undefined && id !== undefined) return { ...head, found: false, took: Date.now() - start };
  if (!isJsonObject(source)) throw invalid('term vectors need an id in the path, or an object as [doc]');
  const term_vectors = await termVectors(source, request, schema, (wanted) =>
    callIndex(exchange.env, entry, (object) => object.termStatistics(wanted)),
  );
  return { ...head, found: true, took: Date.now() - start, term_vectors };
}

/** A typed path fits almost any request, so these come last in the table of routes. */
export const documentRoutes: Route[] = [
  {
    summary: 'Returns the terms of a stored document, or of one given in the request.',
    methods: ['GET', 'POST'],
    paths: [
      '/{index}/_termvectors',
      '/{index}/_termvectors/{id}',
      '/{index}/{type}/_termvectors',
      `${DOCUMENT_PATH}/_termvectors`,
    ],
    parameters: [...READ_PARAMETERS, ...VECTOR_PARAMETERS],
    access: 'read',
    handle: showTermVectors,
  },
  {
    summary: 'Stores a document, unless its id is taken.',
    methods: ['PUT', 'POST'],
    paths: ['/{index}/_create/{id}', `${DOCUMENT_PATH}/_create`],
    parameters: WRITE_PARAMETERS,
    access: 'write',
    handle: (exchange) => write(exchange, 'create'),
  },
  {
    summary: 'Merges fields into a document.',
    methods: ['POST'],
    paths: ['/{index}/_update/{id}', `${DOCUMENT_PATH}/_update`],
    parameters: [...WRITE_PARAMETERS, 'retry_on_conflict'],
    access: 'write',
    handle: (exchange) => write(exchange, 'update'),
  },
  {
    summary: 'Stores a document under a new id.',
    methods: ['POST'],
    paths: ['/{index}/{type}'],
    parameters: WRITE_PARAMETERS,
    access: 'write',
    handle: (exchange) => write(exchange, 'index'),
  },
  {
    summary: 'Stores or replaces a document.',
    methods: ['PUT', 'POST'],
    paths: [DOCUMENT_PATH],
    parameters: WRITE_PARAMETERS,
    access: 'write',
    handle: (exchange) => write(exchange, 'index'),
  },
  {
    summary: 'Returns a document.',
    methods: ['GET'],
    paths: [DOCUMENT_PATH],
    parameters: [...READ_PARAMETERS, ...SOURCE_PARAMETERS, 'refresh', 'version'],
    access: 'read',
    handle: read,
  },
  {
    summary: 'Deletes a document.',
    methods: ['DELETE'],
    paths: [DOCUMENT_PATH],
    parameters: WRITE_PARAMETERS,
    access: 'write',
    handle: (exchange) => write(exchange, 'delete'),
  },
];
