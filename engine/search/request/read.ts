import { invalid, quote } from '../../errors.ts';
import type { Json, JsonObject } from '../../json.ts';
import { type HighlightRequest, readHighlight } from '../highlight/options.ts';
import { readCount, readFlag, readObject } from '../request-values.ts';
import { readAggregations, type TermsAggregation } from './aggregations.ts';
import { QUERY_OPTIONS, SHARED_KEYS } from './parameters.ts';
import { readSort, type SortClause } from './sort.ts';
import { readSourceFilter, type SourceFilter } from './source.ts';

export interface SearchRequest {
  readonly query: Json;
  readonly from: number;
  readonly size: number;
  readonly source: SourceFilter | undefined;
  readonly sort: readonly SortClause[];
  readonly tracksScores: boolean;
  /** How far the total is exact; nothing leaves it out. */
  readonly totalLimit: number | undefined;
  readonly totalAsNumber: boolean;
  readonly aggregations: readonly TermsAggregation[];
  readonly highlight: readonly HighlightRequest[];
}

const BODY_KEYS = ['query', ...SHARED_KEYS, '_source', 'aggs', 'aggregations', 'highlight'];
const DEFAULT_TOTAL_LIMIT = 10_000;

/** The URL's `q` replaces the body's query. */
export function readQuery(body: JsonObject, parameters: ReadonlyMap<string, string>): Json {
  const query = parameters.get('q');
  const given = QUERY_OPTIONS.filter((name) => parameters.has(name));
  if (query === undefined) {
    if (given.length > 0) throw invalid(`the parameter ${quote(given[0])} needs [q]`);
    return body.query ?? { match_all: {} };
  }
  const options = given.map((name) => [name === 'df' ? 'default_field' : name, parameters.get(name)]);
  return { query_string: { query, ...Object.fromEntries(options) } };
}

export function readSearch(body: JsonObject, parameters: ReadonlyMap<string, string>): SearchRequest {
  readObject(body, 'search', BODY_KEYS);
  const option = (name: string, fallback: Json): Json => parameters.get(name) ?? body[name] ?? fallback;
  const totalAsNumber = readFlag(option('rest_total_hits_as_int', false), 'rest_total_hits_as_int');
  const totalLimit = readTotalLimit(option('track_total_hits', totalAsNumber || DEFAULT_TOTAL_LIMIT));
  if (totalAsNumber && Number.isFinite(totalLimit)) {
    throw invalid('[rest_total_hits_as_int] needs an exact total; set [track_total_hits] to true or false');
  }
  if (body.aggs !== undefined && body.aggregations !== undefined)
    throw invalid('give [aggs] or [aggregations], not both');
  return {
    query: readQuery(body, parameters),
    from: readCount(option('from', 0), 'from'),
    size: readCount(option('size', 10), 'size'),
    source: readSourceFilter(body._source, parameters),
    sort: readSort(body.sort, parameters.get('sort')),
    tracksScores: readFlag(option('track_scores', false), 'track_scores'),
    totalLimit,
    totalAsNumber,
    aggregations: readAggregations(body.aggs ?? body.aggregations),
    highlight: body.highlight === undefined ? [] : readHighlight(body.highlight),
  };
}

function readTotalLimit(value: Json): number | undefined {
  if (value === true || value === 'true' || value === '') return Number.POSITIVE_INFINITY;
  const limit = value === false || value === 'false' ? -1 : readCount(value, 'track_total_hits', -1);
  return limit < 0 ? undefined : limit;
}
