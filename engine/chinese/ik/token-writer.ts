import type { Budget } from '../../budget.ts';
import { createStream, createToken, type Token, type TokenStream } from '../../pipeline/token.ts';
import { HAN, OTHER_CJK, unitClasses, WORD_UNIT } from './characters.ts';
import type { Span, SpanType } from './span.ts';
import { hasWord, type WordTrie } from './word-trie.ts';

/** Turns the spans of each window into tokens: it adds the characters between them, and drops stop words. */
export class TokenWriter {
  readonly #text: string;
  readonly #stopWords: WordTrie;
  readonly #budget: Budget;
  readonly #classes = unitClasses();
  readonly #tokens: Token[] = [];
  #dropped = 0;
  // A quirk: the final offset is the sum of these two, which is not always the text's length.
  #furthestEnd = 0;
  /** The spaces and punctuation at the end of the last window, after its last span. */
  #trailingUnits = 0;

  constructor(text: string, stopWords: WordTrie, budget: Budget) {
    this.#text = text;
    this.#stopWords = stopWords;
    this.#budget = budget;
  }

  writeWindow(spans: readonly Span[], from: number, to: number): void {
    let tail = to;
    const lastEnd = spans.at(-1)?.end ?? from;
    while (tail > lastEnd && !(this.#classes[this.#text.charCodeAt(tail - 1)] & WORD_UNIT)) tail--;
    this.#trailingUnits = to - tail + (tail === from ? this.#trailingUnits : 0);
    // A quirk: stop words at the end of a window leave no gap.
    this.#dropped = 0;

    // A quirk: a character is written alone whenever the span just before misses it, even if a longer one has it.
    let offset = from;
    for (const { start, end, type } of spans) {
      this.#writeCharacters(offset, start);
      this.#write(start, end, type);
      offset = end;
    }
    this.#writeCharacters(offset, tail);
  }

  /** A quirk: the gap before the last token counts again after it, in place of any stop words that follow. */
  finish(): TokenStream {
    return createStream(this.#tokens, this.#furthestEnd + this.#trailingUnits, this.#tokens.at(-1)?.stopGap);
  }

  #writeCharacters(from: number, to: number): void {
    for (let offset = from; offset < to; offset++) {
      const bits = this.#classes[this.#text.charCodeAt(offset)];
      if (bits & (HAN | OTHER_CJK)) this.#write(offset, offset + 1, bits & HAN ? 'CN_CHAR' : 'OTHER_CJK');
    }
  }

  #write(start: number, end: number, type: SpanType): void {
    this.#furthestEnd = Math.max(this.#furthestEnd, end);
    this.#budget.spend(end - start);
    if (hasWord(this.#stopWords, this.#text, start, end)) {
      this.#dropped++;
      return;
    }
    const token = createToken(this.#text.slice(start, end), start, end, type);
    token.positionIncrement = this.#dropped + 1;
    token.stopOffset = this.#furthestEnd + this.#trailingUnits;
    token.stopGap = this.#dropped;
    this.#dropped = 0;
    this.#budget.holdTokens(this.#tokens.push(token));
  }
}
