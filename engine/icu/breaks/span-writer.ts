import { edgeAt, typeIndexOf } from '../../pipeline/edge.ts';
import { Spans } from '../../pipeline/spans.ts';
import type { Morphology, Token } from '../../pipeline/token.ts';
import { TYPES } from './token-types.ts';

/** Writes spans whose tokens also tell their script, and how far the text had been read. */
export class SpanWriter {
  readonly spans = new Spans(TYPES, (tokens) => this.#annotate(tokens));
  /** Where in the text the first of the spans' units stands. A long text is spanned part by part. */
  origin = 0;
  /** By script. */
  morphologies: readonly Morphology[] = [];
  /** For each window: the number of spans at its end, and how far the text had been read. */
  #windows: { readonly count: number; readonly readTo: number }[] = [];

  restartAt(origin: number): void {
    this.origin = origin;
    this.spans.count = 0;
    this.#windows = [];
  }

  /** Makes the tokens of the spans so far, which end by `end`, and starts afresh from there. */
  drainInto(tokens: Token[], text: string, end: number): void {
    const { origin } = this;
    for (const token of this.spans.toStream(text.slice(origin, end)).tokens) {
      token.start += origin;
      token.end += origin;
      tokens.push(token);
    }
    this.restartAt(end);
  }

  add(start: number, end: number, typeIndex: number, script: number): void {
    const { spans } = this;
    const edge = 2 * spans.count++;
    // A start has no type, which leaves room for the script.
    spans.edges[edge] = edgeAt(start, script);
    spans.edges[edge + 1] = edgeAt(end, typeIndex);
  }

  /** Adds a span from each start to the next, and from the last to `end`. */
  addWords(starts: readonly number[], end: number, typeIndex: number, script: number): void {
    const { length } = starts;
    const { spans } = this;
    const { edges } = spans;
    for (let i = 0, edge = 2 * spans.count; i < length; i++) {
      edges[edge++] = edgeAt(starts[i], script);
      edges[edge++] = edgeAt(i + 1 < length ? starts[i + 1] : end, typeIndex);
    }
    spans.count += length;
  }

  endWindow(readTo: number): void {
    this.#windows.push({ count: this.spans.count, readTo });
  }

  #annotate(tokens: readonly Token[]): void {
    const { morphologies } = this;
    const { edges } = this.spans;
    let span = 0;
    for (const { count, readTo } of this.#windows) {
      for (; span < count; span++) {
        const token = tokens[span];
        token.morphology = morphologies[typeIndexOf(edges[2 * span])];
        token.stopOffset = readTo;
      }
    }
  }
}
