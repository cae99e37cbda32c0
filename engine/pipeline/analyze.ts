import { overLimit } from '../errors.ts';
import { keepShape } from '../keep-shape.ts';
import { together } from '../packs/reader.ts';
import { runAnalyzer } from './run.ts';
import type { Analyzer, Gaps, Run } from './stage.ts';
import type { TokenStream } from './token.ts';

/** A token as `_analyze` returns it. */
export type AnalyzedToken = {
  token: string;
  start_offset: number;
  end_offset: number;
  type: string;
  position: number;
  /** Only when it is more than 1. */
  positionLength?: number;
};

/** Lays the streams of an array's values end to end, with the gaps between them. */
export class TokenList {
  readonly tokens: AnalyzedToken[] = [];
  readonly #gaps: Gaps;
  readonly #maxTokenCount: number;
  #position = -1;
  #offset = 0;

  constructor(gaps: Gaps, maxTokenCount: number) {
    this.#gaps = gaps;
    this.#maxTokenCount = maxTokenCount;
  }

  append(stream: TokenStream): void {
    if (this.tokens.length + stream.tokens.length > this.#maxTokenCount) {
      throw overLimit(
        `the text gives more than ${this.#maxTokenCount} tokens; ` +
          'send less, or raise [index.analyze.max_token_count] on an index',
      );
    }
    const offset = this.#offset;
    let position = this.#position;
    for (const { term, start, end, type, positionIncrement, positionLength } of stream.tokens) {
      if (positionIncrement > 0) position += positionIncrement;
      const analyzed: AnalyzedToken = {
        token: term,
        start_offset: offset + start,
        end_offset: offset + end,
        type,
        position,
      };
      if (positionLength > 1) analyzed.positionLength = positionLength;
      this.tokens.push(analyzed);
    }
    this.#position = position + stream.trailingGap + this.#gaps.position;
    this.#offset = offset + stream.finalOffset + this.#gaps.offset;
  }
}

export function analyze(
  analyzer: Analyzer,
  values: readonly string[],
  maxTokenCount: number,
  run: Run,
): AnalyzedToken[] {
  const list = new TokenList(analyzer.gaps, maxTokenCount);
  together(values, (value) => list.append(runAnalyzer(analyzer, value, run)));
  return list.tokens;
}

keepShape(new TokenList({ position: 0, offset: 0 }, 0));
