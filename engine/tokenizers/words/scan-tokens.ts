import type { Budget } from '../../budget.ts';
import { integer } from '../../component/options.ts';
import { createStream, createToken, type Token, type TokenStream } from '../../pipeline/token.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import type { ReadAhead } from './read-ahead.ts';
import type { Matcher } from './scanner.ts';

export const DEFAULT_TOKEN_LENGTH = 255;

/** The option of the tokenizers that cut long tokens into pieces. */
export const MAX_TOKEN_LENGTH = integer(DEFAULT_TOKEN_LENGTH, { min: 1, max: 1024 * 1024 });

/** Takes the longest match at each place as a token, typed by its rule, and skips characters that begin none. */
export function scanTokens(text: string, matcher: Matcher, readAhead: ReadAhead, budget: Budget): TokenStream {
  const tokens: Token[] = [];
  const stream = createStream(tokens, 0);
  let start = 0;
  while (start < readAhead.limit || readAhead.advance(start)) {
    start = matcher.skip?.(start, readAhead.limit) ?? start;
    if (start === readAhead.limit) continue;
    let end: number;
    do end = matcher.match(start, readAhead.limit);
    while (matcher.starved && readAhead.advance(start));

    if (end === start) {
      start += unitCount(codePointAt(text, start));
    } else {
      budget.holdTokens(tokens.push(createToken(text.slice(start, end), start, end, matcher.rule)));
      if (readAhead.endsAt(end))
        stream.cutTokens = (stream.cutTokens ?? new Set<Token>()).add(tokens[tokens.length - 1]);
      start = end;
    }
  }
  stream.finalOffset = start;
  return stream;
}
