// The reference pulls tokens lazily, and filters that hold other filters depend on how far those have read. Every
// filter already passes that on in `stopOffset`. But stacked tokens share their offsets, so for the length of a trace
// the field holds a mark instead: the complement of the token's index, which is negative as no offset is.
import type { Filter, Run } from '../pipeline/stage.ts';
import type { Token, TokenStream } from '../pipeline/token.ts';

export interface TracedStream {
  readonly stream: TokenStream;
  /** The filter ended without reading to the end of its input, as `limit` does. */
  readonly stoppedEarly: boolean;
}

/** Inside a trace: the index of the last token that was read when this one came out. Negative once the input has ended. */
export function lastRead(token: Token): number {
  return ~token.stopOffset;
}

/** Applies a filter and follows its reading. `endStop` is the `stopOffset` of having read the input to its end. */
export function traceReading(input: TokenStream, endStop: number, filter: Filter, run: Run): TracedStream {
  const stops: number[] = [];
  for (const token of input.tokens) token.stopOffset = ~(stops.push(token.stopOffset) - 1);
  // A `limit` may have left the mark of an enclosing trace here.
  input.finalOffset = Math.max(input.finalOffset, 0);

  const stream = filter(input, run);
  for (const token of stream.tokens) {
    token.stopOffset = token.stopOffset < 0 ? stops[lastRead(token)] : endStop;
    // A filter after a `limit` may take the mark for the end of the text, as `fingerprint` does.
    if (token.end < 0) token.end = Math.max(token.start, stops[~token.end]);
    if (token.start < 0) token.start = token.end;
  }
  const stoppedEarly = stream.finalOffset < 0;
  stream.finalOffset = stoppedEarly ? stops[~stream.finalOffset] : endStop;
  return { stream, stoppedEarly };
}
