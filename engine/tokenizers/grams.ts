import type { Tokenizer } from '../pipeline/stage.ts';
import { createStream, createToken, type Token } from '../pipeline/token.ts';
import { codePointAt, isHighSurrogate, unitCount } from '../text/strings.ts';
import { asciiAnswers, type CharacterTest, inClass } from './character-class.ts';
import type { GramPlan } from './gram-options.ts';

const WINDOW_SLACK = 1024;

function nextOffset(text: string, offset: number): number {
  return offset + unitCount(codePointAt(text, offset));
}

/** A quirk: cut short, the reference ends a value where its window on the text ends. This follows that window. */
class ReadWindow {
  /** The offset where it ends. */
  end = 0;
  readonly #text: string;
  readonly #maxSize: number;
  #codePointsRead = 0;

  constructor(text: string, maxSize: number) {
    this.#text = text;
    this.#maxSize = maxSize;
  }

  /** Reads on if the window holds little more than one gram from the code point with this index. */
  follow(index: number): void {
    const text = this.#text;
    const held = this.#codePointsRead - index;
    if (this.end === text.length || held > this.#maxSize + 1) return;
    let limit = this.end + 2 * this.#maxSize + WINDOW_SLACK - held;
    if (limit > text.length) {
      this.end = text.length;
      return;
    }
    if (isHighSurrogate(text.charCodeAt(limit - 1))) limit--;
    for (; this.end < limit; this.end = nextOffset(text, this.end)) this.#codePointsRead++;
  }
}

/** Gives a function that counts the code points in a row, from an offset on, that pass the test. */
function runCounter(test: CharacterTest): (text: string, start: number) => number {
  const ascii = asciiAnswers(test);
  return (text, start) => {
    let count = 0;
    for (let offset = start; offset < text.length; count++) {
      const codePoint = codePointAt(text, offset);
      if (codePoint < 0x80 ? ascii[codePoint] === 0 : !test(codePoint)) break;
      offset += unitCount(codePoint);
    }
    return count;
  };
}

/** Makes the grams of each run of token characters, ordered by their start and then by their size. */
export function grams({ minSize, maxSize, characters }: GramPlan, starts: 'anywhere' | 'edge'): Tokenizer {
  const countRun = runCounter((codePoint) => characters === null || inClass(characters, codePoint));
  return (text, { budget }) => {
    const tokens: Token[] = [];
    const window = new ReadWindow(text, maxSize);
    let leftInRun = 0;
    let longest = 0;
    for (let start = 0, index = 0; start < text.length; start = nextOffset(text, start), index++) {
      // After a gram of the full size, the reference tries the next start before it looks at its window.
      if (longest < maxSize) window.follow(index);

      const atEdge = leftInRun === 0;
      if (atEdge) leftInRun = countRun(text, start);
      longest = leftInRun >= minSize && (atEdge || starts === 'anywhere') ? Math.min(leftInRun, maxSize) : 0;
      if (leftInRun > 0) leftInRun--;

      for (let size = 1, end = start; size <= longest; size++) {
        end = nextOffset(text, end);
        if (size < minSize) continue;
        budget.makeText(end - start);
        const token = createToken(text.slice(start, end), start, end);
        token.stopOffset = window.end;
        budget.holdTokens(tokens.push(token));
        window.follow(index);
      }
    }
    return createStream(tokens, text.length);
  };
}
