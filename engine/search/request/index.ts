// `_search` and `_count`: a request is planned for each index, and what they find is merged.
import { invalid } from '../../errors.ts';
import type { Json, JsonObject } from '../../json.ts';
import { shownSource } from '../documents/index.ts';
import type { Execution, Matches, SortKey } from '../execution.ts';
import { createHighlighter, type Highlighter } from '../highlight/index.ts';
import { buildQuery } from '../queries/index.ts';
import type { Query } from '../query.ts';
import { readObject } from '../request-values.ts';
import type { Schema } from '../schema.ts';
import { showAggregation, type Tally } from './aggregations.ts';
import { readQuery, readSearch, type SearchRequest } from './read.ts';
import { similaritiesOf } from './similarities.ts';
import { checkSortTypes, compareHits, showFloat, showSortValues, sortKeys } from './sort.ts';
import { applySourceFilter } from './source.ts';
import { valueField } from './value-fields.ts';

export { COUNT_PARAMETERS, SEARCH_PARAMETERS } from './parameters.ts';
export { filterSource, SOURCE_PARAMETERS } from './source.ts';

/** `documents` has one entry for each hit. */
export interface SearchResult {
  readonly matches: Matches;
  readonly documents: readonly { readonly id: string; readonly source: string }[];
}

export interface SearchTarget {
  readonly name: string;
  readonly schema: Schema;
  run(execution: Execution): Promise<SearchResult>;
}

interface Findings extends SearchResult {
  readonly target: SearchTarget;
  readonly sort: readonly SortKey[];
  readonly tallies: readonly Tally[];
  readonly highlight: Highlighter;
}

const DEFAULT_RESULT_WINDOW = 10_000;

export async function search(
  body: JsonObject,
  parameters: ReadonlyMap<string, string>,
  targets: readonly SearchTarget[],
): Promise<JsonObject> {
  const started = Date.now();
  const request = readSearch(body, parameters);
  const { from, size, aggregations } = request;
  checkSortTypes(
    request.sort,
    targets.map(({ schema }) => schema),
  );
  const found: Findings[] = [];
  for (const target of targets) found.push(await searchIndex(request, target));
  const page = found
    .flatMap((findings) => findings.matches.hits.map((hit, place) => ({ findings, hit, place })))
    .sort((a, b) => compareHits(a.findings.sort, a.hit, b.hit))
    .slice(from, from + size);
  const hits: JsonObject[] = [];
  for (const { findings, place } of page) hits.push(await showHit(request, findings, place));
  const shown = aggregations.map((aggregation, place) => [
    aggregation.name,
    showAggregation(
      aggregation,
      found.map(({ tallies }) => tallies[place]),
    ),
  ]);
  return {
    took: Date.now() - started,
    timed_out: false,
    _shards: shardsOf(targets),
    hits: { ...showTotal(request, found), max_score: showMaxScore(request, found), hits },
    ...(shown.length > 0 && { aggregations: Object.fromEntries(shown) }),
  };
}

export async function count(
  body: JsonObject,
  parameters: ReadonlyMap<string, string>,
  targets: readonly SearchTarget[],
): Promise<JsonObject> {
  const query = readQuery(readObject(body, 'count', ['query']), parameters);
  let total = 0;
  for (const target of targets) total += (await tally(target, await buildQuery(query, target.schema), [])).total;
  return { count: total, _shards: shardsOf(targets) };
}

async function tally(target: SearchTarget, query: Query, countedFields: readonly string[]): Promise<Matches> {
  const sort = [{ by: 'document', descending: false }] as const;
  return (await target.run({ query, similarities: new Map(), sort, count: 0, countedFields })).matches;
}

async function searchIndex(request: SearchRequest, target: SearchTarget): Promise<Findings> {
  const { schema } = target;
  const { from, size, aggregations } = request;
  const window = Number(schema.settings.get('index.max_result_window') ?? DEFAULT_RESULT_WINDOW);
  if (from + size > window) {
    throw invalid(
      `Result window is too large, from + size must be less than or equal to: [${window}] but was [${from + size}]; ` +
        'ask for less, or raise [index.max_result_window]',
    );
  }
  const query = await buildQuery(request.query, schema);
  const sort = sortKeys(request.sort, schema);
  const fields = aggregations.map(({ field }) => valueField(field, schema));
  const countedFields = aggregations.map(({ field }, place) => fields[place]?.path ?? field);
  const similarities = similaritiesOf(schema);
  const result = await target.run({ query, similarities, sort, count: size && from + size, countedFields });
  const wantsAllTerms = aggregations.some(({ minimumCount }) => minimumCount === 0);
  const everywhere = wantsAllTerms ? (await tally(target, { kind: 'all' }, countedFields)).counts : undefined;
  const tallies = fields.map((field, place) => {
    const counts = result.matches.counts[place];
    if (!everywhere) return { field, counts };
    return { field, counts: new Map([...everywhere[place].keys()].map((term) => [term, counts.get(term) ?? 0])) };
  });
  return { ...result, target, sort, tallies, highlight: createHighlighter(request.highlight, query, schema) };
}

async function showHit(request: SearchRequest, findings: Findings, place: number): Promise<JsonObject> {
  const { name, schema } = findings.target;
  const { sort, source: filter } = request;
  const hit = findings.matches.hits[place];
  const document = findings.documents[place];
  const source: JsonObject = JSON.parse(document.source);
  const highlight = await findings.highlight(source);
  const scored = request.tracksScores || sort.length === 0 || sort.some((clause) => clause.name === '_score');
  return {
    _index: name,
    _id: document.id,
    _score: scored ? showFloat(hit.score) : null,
    ...(filter && { _source: applySourceFilter((await shownSource(source, schema)) ?? source, filter) }),
    ...(highlight && { highlight }),
    ...(sort.length > 0 && { sort: showSortValues(sort, hit, schema) }),
  };
}

function showTotal({ totalLimit, totalAsNumber }: SearchRequest, found: readonly Findings[]): JsonObject {
  if (totalLimit === undefined) return totalAsNumber ? { total: -1 } : {};
  const total = found.reduce((sum, { matches }) => sum + matches.total, 0);
  if (totalAsNumber) return { total };
  return { total: { value: Math.min(total, totalLimit), relation: total > totalLimit ? 'gte' : 'eq' } };
}

function showMaxScore({ size, sort, tracksScores }: SearchRequest, found: readonly Findings[]): Json {
  const scores = found.flatMap(({ matches }) => matches.maxScore ?? []);
  const ranked = sort.length === 0 || (sort[0].name === '_score' && sort[0].descending);
  const tracked = size > 0 && (tracksScores || ranked);
  return tracked && scores.length > 0 ? showFloat(Math.max(...scores)) : null;
}

function shardsOf({ length }: readonly SearchTarget[]): JsonObject {
  return { total: length, successful: length, skipped: 0, failed: 0 };
}
