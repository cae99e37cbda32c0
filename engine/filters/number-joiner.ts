import type { Filter } from '../pipeline/stage.ts';
import { copyToken, createToken, type Token, type TokenStream } from '../pipeline/token.ts';
import { isNumberPunctuation, isNumeral, type Numerals, readNumber } from '../text/east-asian-numbers.ts';

/** Joins each run of numeral tokens into one token of decimal digits. Its component shows the `KEYWORD` attribute. */
export function joinNumbers(numerals: Numerals): Filter {
  const continuesNumber = ({ term, positionIncrement }: Token): boolean =>
    positionIncrement > 0 && (isNumeral(term, numerals) || isNumberPunctuation(term));

  return (stream, { budget }) => {
    const { tokens } = stream;
    const output: Token[] = [];
    /** The tokens still to come under a stacked token that spans several positions. They are left alone. */
    let covered = 0;
    let written = '';

    for (let i = 0; i < tokens.length; i++) {
      const first = tokens[i];
      if (first.keyword || covered > 0 || first.positionIncrement === 0 || !isNumeral(first.term, numerals)) {
        output.push(first);
        if (first.keyword) continue;
        if (covered > 0) covered--;
        else if (first.positionIncrement === 0) covered = first.positionLength - 1;
        continue;
      }

      let last = first;
      for (; ++i < tokens.length && continuesNumber(tokens[i]); last = tokens[i]) written += last.term;
      const next = tokens.at(i);
      if (next?.positionIncrement === 0) {
        // A quirk: a stacked token breaks the number off. Only its first token stays, and the numerals before its last
        // one become the start of the next number.
        first.stopOffset = next.stopOffset;
        first.stopGap = next.stopGap;
        output.push(first, next);
        covered = next.positionLength - 1;
        continue;
      }

      written += last.term;
      budget.makeText(written.length);
      // A quirk: the number takes its type, increment and all else from the token after it.
      const number = next ? copyToken(next) : tokenAtEnd(stream, last);
      number.term = readNumber(written, numerals) ?? written;
      number.start = first.start;
      number.end = last.end;
      budget.makeText(Math.max(0, number.term.length - written.length));
      output.push(number);
      if (next) output.push(next);
      written = '';
    }
    stream.tokens = output;
    return stream;
  };
}

/**
 * What the reference finds in place of a token once the stream has run out. The MeCab tokenizers leave their last token
 * there, which is another than `last` if a filter dropped it; other tokenizers leave a blank one,
 * if they are read to their end.
 */
function tokenAtEnd({ finalOffset, trailingGap, droppedLast, isCutShort }: TokenStream, last: Token): Token {
  const isBlank = !isCutShort && (last.morphology === null || last.morphology.kind === 'script');
  const token = isBlank ? createToken('', 0, 0) : copyToken(droppedLast ?? last);
  token.stopOffset = finalOffset;
  token.stopGap = trailingGap;
  return token;
}
