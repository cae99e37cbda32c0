import { edgeAt, typeIndexOf } from '../../pipeline/edge.ts';
import { MAX_SPANNED_LENGTH, Spans } from '../../pipeline/spans.ts';
import { createToken, type Morphology, type Token } from '../../pipeline/token.ts';
import { TYPES } from './token-types.ts';

/** Spans whose tokens also tell their script, and how far the text had been read. */
export class ScriptSpans extends Spans {
  /** Where in the text the first of `units` stands. Edges count from here, so a long text is spanned part by part. */
  origin = 0;
  /** By script. */
  morphologies: readonly Morphology[] = [];
  readonly #stopOffsets = new Int32Array(MAX_SPANNED_LENGTH);

  constructor() {
    super(TYPES);
  }

  restartAt(origin: number): void {
    this.origin = origin;
    this.count = 0;
  }

  /** Makes the tokens of the spans so far, which end by `end`, and starts afresh from there. */
  drainInto(tokens: Token[], text: string, end: number): void {
    for (const token of this.toStream(text.slice(this.origin, end)).tokens) tokens.push(token);
    this.restartAt(end);
  }

  add(start: number, end: number, typeIndex: number, script: number): void {
    const span = this.count++;
    // A start has no type, which leaves room for the script.
    this.edges[2 * span] = edgeAt(start, script);
    this.edges[2 * span + 1] = edgeAt(end, typeIndex);
  }

  /** Adds a span from each start to the next, and from the last to `end`. */
  addWords(starts: readonly number[], end: number, typeIndex: number, script: number): void {
    const { edges } = this;
    const { length } = starts;
    for (let i = 0, edge = 2 * this.count; i < length; i++) {
      edges[edge++] = edgeAt(starts[i], script);
      edges[edge++] = edgeAt(i + 1 < length ? starts[i + 1] : end, typeIndex);
    }
    this.count += length;
  }

  /** Notes how far the text had been read for the spans from `first` on. */
  setStopOffset(first: number, offset: number): void {
    const stopOffsets = this.#stopOffsets;
    for (let span = first, { count } = this; span < count; span++) stopOffsets[span] = offset;
  }

  override tokenOf(span: number, term: string, start: number, end: number): Token {
    const token = createToken(term, this.origin + start, this.origin + end, this.typeOf(span));
    token.morphology = this.morphologies[typeIndexOf(this.edges[2 * span])];
    token.stopOffset = this.#stopOffsets[span];
    return token;
  }
}
