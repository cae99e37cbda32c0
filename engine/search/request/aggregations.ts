import { invalid, overLimit, quote } from '../../errors.ts';
import type { Json, JsonObject } from '../../json.ts';
import type { Field } from '../../settings/mappings/fields.ts';
import { showTerm, termKind } from '../field-values.ts';
import { readChoice, readCount, readList, readObject, readText } from '../request-values.ts';
import { compareTerms } from '../term-order.ts';

export interface TermsAggregation {
  readonly name: string;
  readonly field: string;
  readonly size: number;
  /** A quirk: only this many terms, the first in order, are held against `minimumCount`. */
  readonly candidateCount: number;
  readonly minimumCount: number;
  readonly order: readonly { readonly byCount: boolean; readonly descending: boolean }[];
  readonly meta?: Json;
}

/** What one index found for an aggregation. */
export interface Tally {
  readonly field: Field | undefined;
  readonly counts: ReadonlyMap<string, number>;
}

interface Bucket {
  readonly term: string;
  readonly field: Field;
  count: number;
}

const MAX_AGGREGATIONS = 32;
const MAX_BUCKETS = 65_536;

export function readAggregations(value: Json = {}): TermsAggregation[] {
  const entries = Object.entries(readObject(value, 'aggs'));
  if (entries.length > MAX_AGGREGATIONS) throw overLimit(`a search may have at most ${MAX_AGGREGATIONS} aggregations`);
  return entries.map(([name, definition]) => {
    const { terms, meta } = readObject(definition, `aggs.${name}`, ['terms', 'meta']);
    const options = readObject(terms, 'terms', ['field', 'size', 'order', 'min_doc_count', 'shard_size']);
    const order = readList(options.order ?? { _count: 'desc' })
      .flatMap((item) => Object.entries(readObject(item, 'order', ['_count', '_key', '_term'])))
      .map(([key, direction]) => ({
        byCount: key === '_count',
        descending: readChoice(direction, 'order', ['asc', 'desc']) === 'desc',
      }));
    const size = readCount(options.size ?? 10, 'terms.size', 1);
    const shardSize = options.shard_size ?? (order[0]?.byCount ? size * 1.5 + 10 : size);
    return {
      name,
      field: readText(options.field, 'terms.field'),
      size,
      candidateCount: Math.max(size, readCount(shardSize, 'shard_size', 1)),
      minimumCount: readCount(options.min_doc_count ?? 1, 'min_doc_count'),
      order: order.filter(({ byCount }, place) => order.findIndex((other) => other.byCount === byCount) === place),
      meta,
    };
  });
}

export function showAggregation(aggregation: TermsAggregation, tallies: readonly Tally[]): JsonObject {
  const { size, candidateCount, minimumCount, order, meta } = aggregation;
  const all = mergeTallies(aggregation, tallies).sort((a, b) => {
    for (const { byCount, descending } of order) {
      const difference = byCount ? a.count - b.count : compareTerms(a.term, b.term);
      if (difference !== 0) return descending ? -difference : difference;
    }
    return compareTerms(a.term, b.term);
  });
  const frequent = all.slice(0, candidateCount).filter(({ count }) => count >= minimumCount);
  const shown = frequent.slice(0, size);
  if (shown.length > MAX_BUCKETS)
    throw overLimit(`an aggregation may give at most ${MAX_BUCKETS} buckets; lower [size]`);
  const total = (buckets: readonly Bucket[]): number => buckets.reduce((sum, { count }) => sum + count, 0);
  return {
    ...(meta !== undefined && { meta }),
    doc_count_error_upper_bound: 0,
    sum_other_doc_count: total(frequent.slice(size)) + total(all.slice(candidateCount)),
    buckets: shown.map(({ term, field, count }) => {
      const { key, text } = showTerm(field, term);
      return { key, ...(text !== undefined && { key_as_string: text }), doc_count: count };
    }),
  };
}

function mergeTallies(aggregation: TermsAggregation, tallies: readonly Tally[]): Bucket[] {
  const buckets = new Map<string, Bucket>();
  const kinds = new Set<boolean>();
  for (const { field, counts } of tallies) {
    if (!field) continue;
    if (kinds.add(termKind(field) === 'value').size > 1) {
      throw invalid(`cannot aggregate on ${quote(aggregation.field)}: its types differ between the indices`);
    }
    for (const [term, count] of counts) {
      const bucket = buckets.get(term);
      if (bucket) bucket.count += count;
      else buckets.set(term, { term, field, count });
    }
  }
  return [...buckets.values()];
}
