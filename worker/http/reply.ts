import { AnalysisError, errorBody } from '../../engine/errors.ts';
import type { Json } from '../../engine/json.ts';
import type { PackReader } from '../../engine/packs/reader.ts';
import { isKeyless } from '../env.ts';
import type { Exchange } from './exchange.ts';
import { filterPaths } from './filter-path.ts';
import { RETRY_AFTER_SECONDS } from './rate-limit.ts';
import { headersOf } from './response-headers.ts';

export const JSON_TYPE = 'application/json; charset=UTF-8';
/** Keys travel in a header and never in a cookie, so a page of another origin has only the rights of its own key. */
const OPEN_TO_PAGES = { 'access-control-allow-origin': '*', 'access-control-expose-headers': '*' };
const MAX_WARNINGS = 20;
const MAX_WARNING_LENGTH = 300;

/** Every response is made here. The official clients refuse a server that lacks the product header. */
export function reply(exchange: Exchange, body: BodyInit | null, type: string, status = 200): Response {
  const headers: Record<string, string> = {
    'content-type': type,
    'x-elastic-product': 'Elasticsearch',
    'x-request-id': exchange.id,
  };
  const { env, packs, analyzerCache } = exchange;
  if (analyzerCache) headers['server-timing'] = serverTiming(packs, analyzerCache);
  if (!isKeyless(env)) Object.assign(headers, OPEN_TO_PAGES);
  if (status === 401) headers['www-authenticate'] = 'ApiKey, Bearer';
  if (status === 429) headers['retry-after'] = String(RETRY_AFTER_SECONDS);
  if (exchange.warnings.length > 0)
    headers.warning = exchange.warnings.slice(0, MAX_WARNINGS).map(warningValue).join(', ');
  return new Response(body, { status, headers: headersOf(headers) });
}

function serverTiming({ reads, hits }: PackReader, analyzer: 'hit' | 'miss'): string {
  // The usual value is a constant, which costs nothing to compare with the last.
  if (reads + hits === 0 && analyzer === 'hit') return 'chunk-reads;desc="0", chunk-hits;desc="0", analyzer;desc="hit"';
  return `chunk-reads;desc="${reads}", chunk-hits;desc="${hits}", analyzer;desc="${analyzer}"`;
}

/** A message may quote a user's names, so all but plain ASCII is percent-encoded. */
function warningValue(message: string): string {
  const text = message.slice(0, MAX_WARNING_LENGTH).toWellFormed();
  return `299 edge-analyze "${text.replace(/[^ !#$&-[\]-~]/gu, encodeURIComponent)}"`;
}

/** A document, shaped by `filter_path`, `pretty` and `format`. */
export function replyJson(exchange: Exchange, value: Json, status = 200): Response | Promise<Response> {
  if (!exchange.hasQuery) return reply(exchange, JSON.stringify(value), JSON_TYPE, status);
  const { query } = exchange;
  const paths = status < 400 ? query.get('filter_path') : null;
  const shown = paths ? filterPaths(value, paths) : value;
  if (query.get('format') === 'yaml') {
    return import('yaml').then(({ stringify }) =>
      reply(exchange, `---\n${stringify(shown)}`, 'application/yaml', status),
    );
  }
  const pretty = query.has('pretty') && query.get('pretty') !== 'false';
  return reply(exchange, pretty ? `${JSON.stringify(shown, null, 2)}\n` : JSON.stringify(shown), JSON_TYPE, status);
}

/** An error in Elasticsearch's shape. Anything but a refusal is our own fault, which the log describes. */
export function replyError(exchange: Exchange, error: unknown): Response | Promise<Response> {
  if (!(error instanceof AnalysisError)) {
    return replyError(
      exchange,
      new AnalysisError('internal_server_error', 'the request failed through a fault of ours', 500),
    );
  }
  return replyJson(exchange, errorBody(error), error.status);
}
