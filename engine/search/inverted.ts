// What indexing makes of a document, and what a search reads back.
// Terms are well-formed strings, and their order is that of their code points, as UTF-8's is.
import type { TermBound } from './query.ts';

export interface TermOccurrences {
  readonly frequency: number;
  /** In order. Empty for a field that keeps none. */
  readonly positions: readonly number[];
}

export interface InvertedField {
  readonly terms: ReadonlyMap<string, TermOccurrences>;
  /** Lucene's one-byte form of the field's length; 1 for a field without norms. */
  readonly norm: number;
  /** What sorting and aggregations see, as terms in order. Empty for a field that allows neither. */
  readonly values: readonly string[];
}

/** By path. A field that has a value stands here even when the value gave no term. */
export type InvertedDocument = ReadonlyMap<string, InvertedField>;

/** The documents that hold a term, in the order of their numbers. */
export interface Postings {
  readonly documents: ArrayLike<number>;
  readonly frequencies: ArrayLike<number>;
  readonly norms: ArrayLike<number>;
  /** By place in `documents`. */
  positions(place: number): ArrayLike<number>;
}

export interface FieldStatistics {
  /** The documents with at least one term in the field. */
  readonly documentCount: number;
  readonly totalTermFrequency: number;
  /** The sum over its terms of the documents that hold each. */
  readonly totalDocumentFrequency: number;
}

/** The live documents of one index. They are numbered from 1 in the order they were written, which breaks ties. */
export interface IndexReader {
  /** Here and below, numbers come in order. */
  allDocuments(): ArrayLike<number>;
  documentsWithIds(ids: readonly string[]): ArrayLike<number>;
  documentsWithField(field: string): ArrayLike<number>;
  /** The documents with a term in a range, among the terms that pass the test if there is one. */
  documentsInRange(
    field: string,
    from?: TermBound,
    to?: TermBound,
    test?: (term: string) => boolean,
  ): ArrayLike<number>;
  postings(field: string, term: string): Postings;
  statistics(field: string): FieldStatistics;
  /** Calls `visit` with the `values` of each of these documents that has any. */
  eachValues(
    field: string,
    documents: ArrayLike<number>,
    visit: (document: number, values: readonly string[]) => void,
  ): void;
}
