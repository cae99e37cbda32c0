// A query after analysis, as plain data: the Worker builds it, and an index's object runs it.
// Every value of every type is a term here, in a form whose order is the value's (see field-values.ts).

export interface TermQuery {
  readonly kind: 'term';
  readonly field: string;
  readonly term: string;
}

/** Terms stacked at one position, which score as one term. */
export interface SynonymQuery {
  readonly kind: 'synonym';
  readonly field: string;
  readonly terms: readonly string[];
}

export interface PhraseQuery {
  readonly kind: 'phrase';
  readonly field: string;
  /** Any one of a place's terms fits there. Positions may leave gaps. */
  readonly places: readonly { readonly position: number; readonly terms: readonly string[] }[];
  readonly slop: number;
}

/** A phrase over a token graph, as Lucene's spans: terms, choices, and sequences in order without slop. */
export type Span =
  | { readonly kind: 'term'; readonly term: string }
  /** Any `width` positions, within a sequence. */
  | { readonly kind: 'gap'; readonly width: number }
  | { readonly kind: 'or' | 'near'; readonly spans: readonly Span[] };

export interface SpanQuery {
  readonly kind: 'span';
  readonly field: string;
  readonly span: Span;
}

export interface TermBound {
  readonly term: string;
  readonly inclusive: boolean;
}

/** These match without ranking: each gives the score 1. */
export type ConstantQuery =
  | { readonly kind: 'all' }
  | { readonly kind: 'ids'; readonly ids: readonly string[] }
  | { readonly kind: 'exists'; readonly field: string }
  | { readonly kind: 'terms'; readonly field: string; readonly terms: readonly string[] }
  | { readonly kind: 'prefix'; readonly field: string; readonly prefix: string }
  /** `*` stands for any run of characters and `?` for one, and a backslash escapes. */
  | { readonly kind: 'wildcard'; readonly field: string; readonly pattern: string }
  | { readonly kind: 'range'; readonly field: string; readonly from?: TermBound; readonly to?: TermBound }
  | { readonly kind: 'constant'; readonly query: Query };

/** Lucene's meaning: with no `must` or `filter`, one `should` has to match, and `mustNot` alone matches nothing. */
export interface BoolQuery {
  readonly kind: 'bool';
  readonly must: readonly Query[];
  readonly should: readonly Query[];
  readonly filter: readonly Query[];
  readonly mustNot: readonly Query[];
  readonly minimumShouldMatch: number;
}

export type Query =
  | TermQuery
  | SynonymQuery
  | PhraseQuery
  | SpanQuery
  | ConstantQuery
  | BoolQuery
  | { readonly kind: 'none' }
  | { readonly kind: 'boost'; readonly query: Query; readonly boost: number }
  | { readonly kind: 'best'; readonly queries: readonly Query[]; readonly tieBreaker: number };

export function bool(clauses: Partial<Omit<BoolQuery, 'kind'>>): BoolQuery {
  return { kind: 'bool', must: [], should: [], filter: [], mustNot: [], minimumShouldMatch: 0, ...clauses };
}

export function boosted(query: Query, boost: number): Query {
  return boost === 1 ? query : { kind: 'boost', query, boost };
}
