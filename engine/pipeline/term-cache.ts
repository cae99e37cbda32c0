// Text repeats its words, so what a series of term filters made of a word is worth keeping. One table of fixed size
// serves every analyzer.
import { lazy } from '../lazy.ts';
import { copyUnits, sliceOf } from '../text/code-units.ts';
import { keepTokens } from './filter-shapes.ts';
import type { Spans } from './spans.ts';
import type { Filter, Run } from './stage.ts';
import { ABSENT, createTermTable, MAX_TERM_LENGTH } from './term-table.ts';
import { createStream, createToken, type Token, type TokenStream } from './token.ts';

/** Rewrites a token's term and tells whether to keep the token, by its term and `keyword` alone. */
type Step = (token: Token, run: Run) => boolean;

/** V8 copies a slice that is shorter than this. A longer one keeps the whole of its text alive. */
const MIN_SHARED_SLICE = 13;

/** A hit charges the budget nothing, so a term that grows more than this many times is made afresh. */
const MAX_GROWTH = 2;

const table = lazy(createTermTable);
const termUnits = new Uint16Array(MAX_TERM_LENGTH);
let ownerCount = 0;

/** Does what `keepTokens(step)` does, but takes the step only for terms that the term cache lacks. */
export function cachedFilter(step: Step): Filter {
  const owner = ++ownerCount;
  const cache = table();

  function learn(token: Token, run: Run): boolean {
    const { length } = token.term;
    if (length > MAX_TERM_LENGTH) return step(token, run);
    token.term = detached(token.term);
    const { term } = token;
    const isKept = step(token, run);
    if (token.term.length <= MAX_TERM_LENGTH)
      cache.add(owner, termUnits, copyUnits(term, termUnits), token.term, isKept);
    return isKept;
  }

  const filter = keepTokens((token, run) => {
    if (token.keyword || token.term.length > MAX_TERM_LENGTH) return step(token, run);
    const entry = cache.find(owner, termUnits, 0, copyUnits(token.term, termUnits));
    if (entry === ABSENT) return learn(token, run);
    token.term = cache.resultOf(entry);
    return cache.isKept(entry);
  });

  function fromSpans(text: string, spans: Spans, run: Run): TokenStream {
    if (spans.annotate) return filter(spans.toStream(text), run);
    const { units, count } = spans;
    const tokens: Token[] = [];
    const stream = createStream(tokens, text.length);
    let gap = 0;
    for (let span = 0; span < count; span++) {
      const start = spans.startOf(span);
      const end = spans.endOf(span);
      const entry = cache.find(owner, units, start, end);
      const term = entry === ABSENT ? sliceOf(text, start, end) : cache.resultOf(entry);
      const token = createToken(term, start, end, spans.typeOf(span));
      if (entry === ABSENT ? learn(token, run) : cache.isKept(entry)) {
        token.positionIncrement += gap;
        token.stopGap = gap;
        gap = 0;
        tokens.push(token);
      } else {
        gap++;
        if (span === count - 1) stream.droppedLast = token;
      }
    }
    stream.trailingGap = gap;
    return stream;
  }

  return Object.assign(filter, { fromSpans });
}

/** Makes the tokens of spans with their terms rewritten. Every call must bring a `rewrite` that does the same. */
export function cachedRewriter(): (text: string, spans: Spans, rewrite: (term: string) => string) => TokenStream {
  const owner = ++ownerCount;

  function learn(term: string, rewrite: (term: string) => string): string {
    const { length } = term;
    if (length > MAX_TERM_LENGTH) return rewrite(term);
    const result = rewrite(detached(term));
    if (result.length <= Math.min(MAX_TERM_LENGTH, MAX_GROWTH * length))
      table().add(owner, termUnits, copyUnits(term, termUnits), result, true);
    return result;
  }

  return (text, spans, rewrite) => {
    const cache = table();
    const { units, count } = spans;
    const tokens = new Array<Token>(count);
    for (let span = 0; span < count; span++) {
      const start = spans.startOf(span);
      const end = spans.endOf(span);
      const entry = cache.find(owner, units, start, end);
      const term = entry === ABSENT ? learn(sliceOf(text, start, end), rewrite) : cache.resultOf(entry);
      tokens[span] = createToken(term, start, end, spans.typeOf(span));
    }
    spans.annotate?.(tokens);
    return createStream(tokens, text.length);
  };
}

/** The same term, in a string that keeps no longer text alive. */
function detached(term: string): string {
  return term.length < MIN_SHARED_SLICE ? term : ` ${term}`.slice(1);
}

/** For measuring speed on text that has not been seen. */
export function clearTermCache(): void {
  table().clear();
}
