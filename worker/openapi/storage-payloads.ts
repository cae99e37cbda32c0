// The examples build on each other, in this order.
import { BOOLEAN, described, INTEGER, listOf, mapOf, named, OBJECT, object, STRING, wordFrom } from './json-schema.ts';
import type { Body, Payloads } from './payload.ts';

const ACKNOWLEDGED: Body = { schema: named('Acknowledged') };
const SYNONYM_CHANGE: Body = { schema: named('SynonymChange') };
const DOCUMENT_CHANGE: Body = { schema: named('DocumentChange') };
const DOCUMENT: Body = { schema: OBJECT, example: { name: 'Night ferries' } };
const ARCHIVE: Body = { schema: object({}, { indices: mapOf(named('Index')), files: OBJECT, synonyms: OBJECT }) };
const BYTES: Body = { mediaType: 'application/octet-stream', schema: {} };
const SCOPE = wordFrom('read', 'write');
const QUERY = described(OBJECT, "A query in Elasticsearch's query language.");
const FERRY_QUERY = { query: { match: { name: 'ferries' } } };

export const STORAGE_PAYLOADS: Payloads = {
  'GET /_tenants': { response: { schema: object({ tenants: { type: 'array' } }) } },
  'PUT /_tenants/{name}': { response: { schema: object({ acknowledged: BOOLEAN, name: STRING, created: BOOLEAN }) } },
  'POST /_tenants/{name}/keys': {
    request: { schema: object({ scope: SCOPE }), example: { scope: 'write' } },
    response: { schema: object({ id: STRING, key: STRING, scope: SCOPE }) },
  },
  'GET /_tenants/{name}': {
    response: {
      schema: object({
        name: STRING,
        indices: INTEGER,
        stored_bytes: INTEGER,
        keys: listOf(object({ id: STRING, scope: SCOPE, created: STRING })),
      }),
    },
  },
  'PUT /_files/{path}': {
    request: { ...BYTES, example: 'um\ner\n' },
    response: {
      schema: object({
        acknowledged: BOOLEAN,
        result: wordFrom('created', 'updated'),
        path: STRING,
        size: INTEGER,
        reloaded_indices: listOf(STRING),
      }),
    },
  },
  'GET /_files': {
    response: {
      schema: object({ files: listOf(object({ path: STRING, size: INTEGER, sha256: STRING }, { charset: STRING })) }),
    },
  },
  'GET /_files/{path}': { response: BYTES },
  'PUT /_synonyms/{set}': {
    request: {
      schema: object({ synonyms_set: listOf(named('SynonymRule')) }),
      example: { synonyms_set: [{ id: 'boats', synonyms: 'ferry, boat' }] },
    },
    response: SYNONYM_CHANGE,
    creates: true,
  },
  'PUT /_synonyms/{set}/{rule}': {
    request: { schema: object({ synonyms: STRING }), example: { synonyms: 'ferry, boat, ship' } },
    response: SYNONYM_CHANGE,
    creates: true,
  },
  'GET /_synonyms': {
    response: { schema: object({ count: INTEGER, results: listOf(object({ synonyms_set: STRING, count: INTEGER })) }) },
  },
  'GET /_synonyms/{set}': {
    response: { schema: object({ count: INTEGER, synonyms_set: listOf(named('SynonymRule')) }) },
  },
  'GET /_synonyms/{set}/{rule}': { response: { schema: named('SynonymRule') } },
  'PUT /{index}': {
    request: {
      schema: named('Index'),
      example: {
        settings: {
          analysis: { analyzer: { folded: { tokenizer: 'standard', filter: ['lowercase', 'asciifolding'] } } },
        },
        mappings: { properties: { name: { type: 'text', analyzer: 'folded' } } },
      },
    },
    response: ACKNOWLEDGED,
  },
  'GET /{index}': { response: { schema: mapOf(named('Index')) } },
  'PUT /_settings': {
    request: { schema: named('Settings'), example: { index: { refresh_interval: '5s' } } },
    response: ACKNOWLEDGED,
  },
  'PUT /_mapping': {
    request: { schema: named('Mappings'), example: { properties: { code: { type: 'keyword' } } } },
    response: ACKNOWLEDGED,
  },
  'GET /_cat/indices': { response: { mediaType: 'text/plain', schema: STRING } },
  'PUT /_create/{id}': { request: DOCUMENT, response: DOCUMENT_CHANGE, creates: true },
  'PUT /{index}/{type}/{id}': { request: DOCUMENT, response: DOCUMENT_CHANGE, creates: true },
  'POST /{index}/{type}': { request: DOCUMENT, response: DOCUMENT_CHANGE, creates: true },
  'POST /_update/{id}': {
    request: { schema: object({}, { doc: OBJECT, doc_as_upsert: BOOLEAN }), example: { doc: { code: 'N4' } } },
    response: DOCUMENT_CHANGE,
    creates: true,
  },
  'POST /_bulk': {
    request: {
      mediaType: 'application/x-ndjson',
      schema: STRING,
      example: '{"index": {"_index": "products", "_id": "2"}}\n{"name": "Day ferries"}\n',
    },
    response: { schema: object({ errors: BOOLEAN, items: listOf(mapOf(OBJECT)) }) },
  },
  'GET /{index}/{type}/{id}': {
    response: { schema: object({ _index: STRING, _id: STRING, found: BOOLEAN }, { _source: OBJECT }) },
  },
  'GET /_search': {
    request: { schema: object({}, { query: QUERY, from: INTEGER, size: INTEGER }), example: FERRY_QUERY },
    response: {
      schema: object({
        hits: object({
          hits: listOf(
            object({ _index: STRING, _id: STRING }, { _score: { type: ['number', 'null'] }, _source: OBJECT }),
          ),
        }),
      }),
    },
  },
  'GET /_count': {
    request: { schema: object({}, { query: QUERY }), example: FERRY_QUERY },
    response: { schema: object({ count: INTEGER }) },
  },
  'GET /_termvectors': {
    request: {
      schema: object({}, { doc: OBJECT, fields: listOf(STRING) }),
      example: { doc: { name: 'Night ferries' } },
    },
    response: { schema: object({ found: BOOLEAN }, { term_vectors: mapOf(object({ terms: mapOf(OBJECT) })) }) },
  },
  'GET /_export': { response: ARCHIVE },
  'POST /_import': {
    request: { schema: described(ARCHIVE.schema, 'What `GET /_export` gave.') },
    response: ACKNOWLEDGED,
  },
};
