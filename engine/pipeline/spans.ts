import { sliceOf } from '../text/code-units.ts';
import { offsetOf, typeIndexOf } from './edge.ts';
import { createStream, createToken, type Token, type TokenStream } from './token.ts';

/** The longest text that spans can describe. */
export const MAX_SPANNED_LENGTH = 16_384;

/**
 * Where the tokens of a text lie, before any of them is made, so that the first filters can make each term once, in its
 * final form. A tokenizer fills the same arrays for every text: they are read at once, and never kept.
 */
export class Spans {
  count = 0;
  isAscii = false;
  /** The text, which is quicker to read from here. */
  readonly units = new Uint16Array(MAX_SPANNED_LENGTH);
  /** The start and the end of each span, in turn. */
  readonly edges = new Int32Array(2 * MAX_SPANNED_LENGTH + 2);
  /**
   * Gives the tokens, one for each span, whatever else their tokenizer knows of them. It is no method of a subclass,
   * since a second shape of spans would slow every loop that reads them.
   */
  readonly annotate: ((tokens: readonly Token[]) => void) | undefined;
  readonly #types: readonly string[];

  constructor(types: readonly string[], annotate?: (tokens: readonly Token[]) => void) {
    this.#types = types;
    this.annotate = annotate;
  }

  startOf(span: number): number {
    return offsetOf(this.edges[2 * span]);
  }

  endOf(span: number): number {
    return offsetOf(this.edges[2 * span + 1]);
  }

  typeOf(span: number): string {
    return this.#types[typeIndexOf(this.edges[2 * span + 1])];
  }

  /** A token for each span, with its term cut from `text`. */
  toStream(text: string): TokenStream {
    const tokens = new Array<Token>(this.count);
    for (let span = 0; span < tokens.length; span++) {
      const start = this.startOf(span);
      const end = this.endOf(span);
      tokens[span] = createToken(sliceOf(text, start, end), start, end, this.typeOf(span));
    }
    this.annotate?.(tokens);
    return createStream(tokens, text.length);
  }
}
