import type { Budget } from '../budget.ts';
import type { PackReader } from '../packs/reader.ts';
import type { Attribute } from './attributes.ts';
import type { OffsetMap } from './offset-map.ts';
import type { Spans } from './spans.ts';
import type { TokenStream } from './token.ts';

/** What the stages of one request share. */
export interface Run {
  readonly budget: Budget;
  readonly packs: PackReader;
}

export interface FilteredText {
  readonly text: string;
  /** Left out when every offset stays where it was. */
  readonly offsets?: OffsetMap;
  /** The reference's filter works only as far as it is asked to. See `TokenStream.cutTokens` for where that shows. */
  readonly lazy?: boolean;
  /** What `explain` shows, where that is not the whole text. */
  readonly explained?: () => string;
}

// Stages are synchronous and keep nothing of a call, since one linked analyzer serves many requests.
export type CharFilter = (text: string, run: Run) => FilteredText;
export interface Tokenizer {
  (text: string, run: Run): TokenStream;
  /** The same work, stopping short of making the tokens where it can. */
  readonly scan?: (text: string, run: Run) => Spans | TokenStream;
}
export interface Filter {
  (stream: TokenStream, run: Run): TokenStream;
  /** All that the filter does, if that depends on nothing but each term. */
  readonly termRule?: TermRule;
  /** A quicker way to what the filter makes of `spans.toStream(text)`. It must not run a tokenizer. */
  readonly fromSpans?: (text: string, spans: Spans, run: Run) => TokenStream;
}

export type TermRule =
  | { readonly rewrite: (term: string, run: Run) => string; readonly sparesKeywords: boolean }
  | { readonly keeps: (term: string) => boolean };

/** One walk over the tokens, which does the work of one or more filters. */
export interface Pass {
  readonly apply: Filter;
  readonly stages: number;
}

export interface Stage<Apply> {
  /** What `explain` calls it. */
  readonly name: string;
  readonly apply: Apply;
  /** What `explain` shows of each token from this stage on. */
  readonly attributes: readonly Attribute[];
  /** Queries ignore the position lengths of an analyzer with this stage. */
  readonly disablesGraph?: boolean;
}

/** What lies between the values of an array. */
export interface Gaps {
  readonly position: number;
  readonly offset: number;
}

export interface AnalyzerTraits {
  /** What `explain` calls it. */
  readonly name: string;
  /** `explain` shows a custom analyzer stage by stage, and a built-in one as a whole. */
  readonly custom: boolean;
  readonly gaps: Gaps;
  /** A quirk: explained stage by stage, an analyzer loses a position gap that a field or a request gave it. */
  readonly explainGaps: Gaps;
}

export interface LinkedChain {
  readonly charFilters: readonly Stage<CharFilter>[];
  readonly tokenizer: Stage<Tokenizer>;
  readonly filters: readonly Stage<Filter>[];
}

/** A linked analyzer, ready to run. */
export interface Analyzer extends LinkedChain, AnalyzerTraits {}
