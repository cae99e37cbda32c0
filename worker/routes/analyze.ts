import { isJsonArray, type JsonObject } from '../../engine/json.ts';
import { keepShape } from '../../engine/keep-shape.ts';
import { modernizeAnalyzeRequest } from '../../engine/legacy/index.ts';
import { withCode } from '../../engine/on-demand.ts';
import { respond } from '../../engine/respond.ts';
import { looksLikeJson, parseJson, parsePlainJson, parseYaml } from '../../engine/settings/document.ts';
import { parseAnalyzeRequest } from '../../engine/settings/request.ts';
import type { Exchange } from '../http/exchange.ts';
import { JSON_TYPE, reply } from '../http/reply.ts';
import type { Route } from '../http/route.ts';
import { writeTokens } from '../http/token-writer.ts';
import { analyzerFor } from '../indices/analyzers.ts';
import { indexOf } from './index-requests.ts';

// Until Elasticsearch 5, the whole request could stand in the query string.
const SINGLE_PARAMETERS = ['analyzer', 'normalizer', 'field', 'tokenizer', 'explain', 'text'];
const LIST_PARAMETERS = [
  'filter',
  'filters',
  'token_filter',
  'token_filters',
  'char_filter',
  'char_filters',
  'attributes',
];
const PARAMETERS = [...SINGLE_PARAMETERS, ...LIST_PARAMETERS, 'prefer_local', 'index'];

/** With fewer, making a byte array costs more than writing into it saves. */
const MIN_TOKENS_TO_WRITE = 32;
const MAX_SPECIMEN_LENGTH = 16_384;

async function readOtherBody(exchange: Exchange, text: string): Promise<JsonObject> {
  if (text === '') return {};
  const type = exchange.query.get('source_content_type') ?? exchange.request.headers.get('content-type');
  if (type?.includes('yaml')) return parseYaml(text);
  if (await looksLikeJson(text)) return parseJson(text);
  exchange.warn('plain text as the body is an old form; send {"text": …}');
  return { text };
}

function withParameters(exchange: Exchange, body: JsonObject): JsonObject {
  const given: Record<string, string | string[]> = {};
  for (const [name, value] of exchange.query) {
    const earlier = given[name];
    if (LIST_PARAMETERS.includes(name)) given[name] = value.split(',').filter(Boolean);
    else if (name === 'text') given.text = [...(isJsonArray(earlier) ? earlier : []), value];
    else if (name === 'explain') given.explain = value || 'true';
    else if (SINGLE_PARAMETERS.includes(name)) given[name] = value;
    else continue;
    exchange.warn(`[${name}] in the query string is an old form; put it in the body`);
  }
  return { ...given, ...body };
}

/** A warm request waits for its body alone. An `await` takes time even on a ready value, so only promises get one. */
async function handle(exchange: Exchange): Promise<JsonObject | Response> {
  const text = await exchange.text();
  let body = parsePlainJson(text) ?? (await readOtherBody(exchange, text));
  if (text.length <= MAX_SPECIMEN_LENGTH) keepShape(body);
  if (exchange.hasQuery) body = withParameters(exchange, body);

  const name = exchange.part('index') ?? (exchange.hasQuery ? exchange.query.get('index') : null);
  const opened = name ? indexOf(exchange, name) : undefined;
  const index = opened instanceof Promise ? await opened : opened;
  if (body.settings !== undefined || body.mappings !== undefined || body.files !== undefined) {
    return (await import('./workspace.ts')).workspaceOf(exchange, index).analyze(body);
  }
  const modern = withCode(() => modernizeAnalyzeRequest(body, exchange.warn, index?.isDefined));
  const request = parseAnalyzeRequest(modern instanceof Promise ? await modern : modern, index !== undefined);
  const found = analyzerFor(exchange, request.choice, index);
  const analyzer = found instanceof Promise ? await found : found;
  const result = respond(analyzer, request, exchange.packs, index?.maxTokenCount);
  const answer = result instanceof Promise ? await result : result;
  const isPage = !exchange.hasQuery && 'tokens' in answer && answer.tokens.length >= MIN_TOKENS_TO_WRITE;
  return isPage ? reply(exchange, writeTokens(answer.tokens), JSON_TYPE) : answer;
}

export const analyzeRoutes: Route[] = [
  {
    summary: 'Analyzes text with a built-in analyzer, or with a chain given in the request.',
    methods: ['GET', 'POST'],
    paths: ['/_analyze'],
    parameters: PARAMETERS,
    access: 'public',
    handle,
  },
  {
    summary: "Analyzes text with an index's analyzers, fields and parts.",
    methods: ['GET', 'POST'],
    paths: ['/{index}/_analyze'],
    parameters: PARAMETERS,
    access: 'read',
    handle,
  },
];
