// The part of a search that runs beside the documents, as plain data.
import type { Query } from './query.ts';

export interface Bm25 {
  readonly k1: number;
  readonly b: number;
}

export type SortKey =
  | { readonly by: 'score' | 'document'; readonly descending: boolean }
  | {
      readonly by: 'field';
      readonly field: string;
      readonly descending: boolean;
      /** Which of a document's values counts. */
      readonly mode: 'min' | 'max';
      /** Where documents without a value go, or the term that stands in for it. */
      readonly missing: 'first' | 'last' | { readonly term: string };
    };

export interface Execution {
  readonly query: Query;
  /** By field, where it is not the default. */
  readonly similarities: ReadonlyMap<string, Bm25 | 'boolean'>;
  /** Never empty. The document's number breaks any tie that is left. */
  readonly sort: readonly SortKey[];
  /** How many of the first hits are wanted. */
  readonly count: number;
  /** The fields whose values are counted over all matches, for terms aggregations. */
  readonly countedFields: readonly string[];
}

export interface Hit {
  readonly document: number;
  readonly score: number;
  /** One for each sort key: a number for the score or the document, a term for a field, null for a missing value. */
  readonly sortValues: readonly (number | string | null)[];
}

export interface Matches {
  readonly total: number;
  readonly maxScore: number | null;
  readonly hits: readonly Hit[];
  /** For each counted field, the number of matches that have each term. */
  readonly counts: readonly ReadonlyMap<string, number>[];
}
