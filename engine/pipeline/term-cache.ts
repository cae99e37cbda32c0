// Text repeats its words, so what a series of term filters made of a word is worth keeping. One table of fixed size
// serves every analyzer.
import { lazy } from '../lazy.ts';
import { copyUnits, sliceOf } from '../text/code-units.ts';
import { keepTokens } from './filter-shapes.ts';
import type { Spans } from './spans.ts';
import type { Filter, Run } from './stage.ts';
import { ABSENT, createTermTable, MAX_TERM_LENGTH } from './term-table.ts';
import { createStream, type Token, type TokenStream } from './token.ts';

/** Rewrites a token's term and tells whether to keep the token, by its term and `keyword` alone. */
type Step = (token: Token, run: Run) => boolean;

/** V8 copies a slice that is shorter than this. A longer one keeps the whole of its text alive. */
const MIN_SHARED_SLICE = 13;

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
    if (length >= MIN_SHARED_SLICE) token.term = ` ${token.term}`.slice(1);
    const { term } = token;
    const isKept = step(token, run);
    // A hit charges the budget nothing, so a term that grows much is made afresh every time.
    if (token.term.length <= Math.min(MAX_TERM_LENGTH, MAX_GROWTH * length))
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
    const { units, count } = spans;
    const tokens = new Array<Token>(count);
    const stream = createStream(tokens, text.length);
    let keptCount = 0;
    let gap = 0;
    for (let span = 0; span < count; span++) {
      const start = spans.startOf(span);
      const end = spans.endOf(span);
      const entry = cache.find(owner, units, start, end);
      const term = entry === ABSENT ? sliceOf(text, start, end) : cache.resultOf(entry);
      const token = spans.tokenOf(span, term, start, end);
      if (entry === ABSENT ? learn(token, run) : cache.isKept(entry)) {
        token.positionIncrement += gap;
        token.stopGap = gap;
        gap = 0;
        tokens[keptCount++] = token;
      } else {
        gap++;
        if (span === count - 1) stream.droppedLast = token;
      }
    }
    if (keptCount < count) tokens.length = keptCount;
    stream.trailingGap = gap;
    return stream;
  }

  return Object.assign(filter, { fromSpans });
}

/** For measuring speed on text that has not been seen. */
export function clearTermCache(): void {
  table().clear();
}
