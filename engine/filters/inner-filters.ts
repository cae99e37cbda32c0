// What `multiplexer` and `condition` share: running filters over part of a stream, as Lucene's ConditionalTokenFilter does.
import type { Linker } from '../component/context.ts';
import type { StagePlan } from '../component/plan.ts';
import { together } from '../packs/reader.ts';
import type { Attribute } from '../pipeline/attributes.ts';
import type { Filter, Run } from '../pipeline/stage.ts';
import { createStream, type Token, type TokenStream } from '../pipeline/token.ts';
import { traceReading } from './reading-trace.ts';

/** Spans are often one token long, so starting a filter costs as much as its work does. */
const STEPS_PER_START = 48;
const STEPS_PER_TOKEN = 4;

/** Consecutive tokens that passed the test, from `start` up to but not including `end`. */
interface Span {
  readonly start: number;
  readonly end: number;
  /** Its first token shares a position with the token before. */
  readonly stacked: boolean;
}

/** Links filters into one, which charges for each of them as the pipeline would. */
export function linkInner(plans: readonly StagePlan[], linker: Linker): Filter {
  const filters = plans.map((plan) => linker.filter(plan).apply);
  return (input, run) => {
    let stream = input;
    for (const filter of filters) {
      let steps = STEPS_PER_START;
      for (const { term } of stream.tokens) steps += STEPS_PER_TOKEN + term.length;
      run.budget.spend(steps);
      stream = filter(stream, run);
      run.budget.holdTokens(stream.tokens.length);
    }
    return stream;
  };
}

export function innerAttributes(plans: readonly StagePlan[], linker: Linker): Attribute[] {
  return [...new Set(plans.flatMap((plan) => linker.filter(plan).attributes))];
}

/** Gives each span of tokens that pass the test to `inner`, as a stream of its own. The other tokens go around it. */
export function filterWhere(
  stream: TokenStream,
  passes: (token: Token) => boolean,
  inner: Filter,
  run: Run,
): TokenStream {
  const { tokens } = stream;
  const spans = findSpans(tokens, passes);
  run.budget.spend(tokens.length * STEPS_PER_TOKEN + (spans.length + 1) * STEPS_PER_START);

  let held = tokens.length;
  const results = together(spans, (span) => {
    const result = filterSpan(stream, span, inner, run);
    held += result.stream.tokens.length - (span.end - span.start);
    run.budget.holdTokens(held);
    return result;
  });

  const output: Token[] = [];
  let next = 0;
  stream.tokens = output;
  for (let i = 0; i < spans.length; i++) {
    const { start, end, stacked } = spans[i];
    const { stream: filtered, stoppedEarly } = results[i];
    while (next < start) output.push(tokens[next++]);
    for (const token of filtered.tokens) output.push(token);
    next = end;

    // Two quirks: an inner `limit` ends the whole stream, and a span at the end loses the gap that came after it.
    const follower = stoppedEarly ? undefined : tokens[end];
    if (follower) {
      follower.positionIncrement += filtered.trailingGap;
      follower.stopGap = filtered.trailingGap;
    }
    // The position that a stacked span was lent is taken back. Where none is left to take, the reference fails.
    const first = filtered.tokens[0] ?? follower;
    if (stacked && first && first.positionIncrement > 0) first.positionIncrement--;
    if (!follower) {
      stream.finalOffset = filtered.finalOffset;
      stream.trailingGap = filtered.trailingGap;
      return stream;
    }
  }
  while (next < tokens.length) output.push(tokens[next++]);
  return stream;
}

function findSpans(tokens: readonly Token[], passes: (token: Token) => boolean): Span[] {
  const spans: Span[] = [];
  for (let start = 0; start < tokens.length; ) {
    let end = start;
    while (end < tokens.length && passes(tokens[end])) end++;
    if (end > start) spans.push({ start, end, stacked: tokens[start].positionIncrement === 0 });
    start = end + 1;
  }
  return spans;
}

function filterSpan(stream: TokenStream, { start, end, stacked }: Span, inner: Filter, run: Run) {
  const tokens = stream.tokens.slice(start, end);
  if (stacked) tokens[0].positionIncrement = 1;
  for (const token of tokens) token.stopGap = 0;
  // A quirk: a span ends where the token after it does, since only reading that token shows that the span is over.
  const follower: Token | undefined = stream.tokens[end];
  const input = createStream(tokens, follower?.end ?? stream.finalOffset);
  // The number filters see the token that was read last, even though it is not theirs.
  input.droppedLast = follower ?? stream.droppedLast;
  return traceReading(input, follower?.stopOffset ?? stream.finalOffset, inner, run);
}
