import { integer } from '../component/options.ts';
import type { Tokenizer } from '../pipeline/stage.ts';
import { createStream, createToken, type Token } from '../pipeline/token.ts';
import { codePointAt, unitCount } from '../text/strings.ts';
import { asciiAnswers, type CharacterTest } from './character-class.ts';

const DEFAULT_MAX_LENGTH = 255;

export const MAX_RUN_LENGTH_OPTION = integer(DEFAULT_MAX_LENGTH, { min: 1, max: 1024 * 1024 });

/**
 * Makes a token of each run of characters that pass the test. A run is cut once it has `maxLength` UTF-16 units,
 * or one more where the cut would part a surrogate pair.
 */
export function characterRuns(isTokenCharacter: CharacterTest, maxLength = DEFAULT_MAX_LENGTH): Tokenizer {
  const ascii = asciiAnswers(isTokenCharacter);
  return (text, { budget }) => {
    const tokens: Token[] = [];
    for (let start = 0; start < text.length; ) {
      const limit = Math.min(text.length, start + maxLength);
      let end = start;
      let separatorLength = 0;
      while (end < limit && separatorLength === 0) {
        const unit = text.charCodeAt(end);
        if (unit < 0x80) {
          if (ascii[unit] === 1) end++;
          else separatorLength = 1;
        } else {
          const codePoint = codePointAt(text, end);
          if (isTokenCharacter(codePoint)) end += unitCount(codePoint);
          else separatorLength = unitCount(codePoint);
        }
      }
      if (end > start) budget.holdTokens(tokens.push(createToken(text.slice(start, end), start, end)));
      start = end + separatorLength;
    }
    return createStream(tokens, text.length);
  };
}
