import type { Budget } from '../budget.ts';
import { defineFilter } from '../component/define.ts';
import { boolean, integer, text } from '../component/options.ts';
import { createStream, createToken, type Token, type TokenStream } from '../pipeline/token.ts';

/**
 * What the subfields of `search_as_you_type` and `index_phrases` run. The reference has no name for it. Unlike
 * `shingle`, it follows every path through a graph and never starts a shingle with a filler.
 */
export const fixedShingle = defineFilter({
  name: 'fixed_shingle',
  summary: 'Joins runs of a fixed number of positions, as the subfields of search_as_you_type and index_phrases do.',
  options: { shingle_size: integer(2, { min: 2, max: 4 }), filler_token: text('_'), pad_end: boolean(false) },
  synonymRules: 'refuse',
  create:
    ({ shingle_size, filler_token, pad_end }) =>
    ({ tokens, finalOffset, trailingGap }, { budget }) => {
      const padded = createStream(tokens, finalOffset, trailingGap + (pad_end ? shingle_size - 1 : 0));
      return { ...padded, tokens: shinglesOf(padded, shingle_size, ` ${filler_token}`, budget) };
    },
});

function shinglesOf({ tokens, trailingGap }: TokenStream, size: number, filler: string, budget: Budget): Token[] {
  const shingles: Token[] = [];
  let start = 0;
  let increment = 0;

  const emit = (words: string, fillers: number, last: Token): void => {
    budget.holdTokens(shingles.length + 1);
    budget.makeText(words.length + fillers * filler.length);
    const shingle = createToken(words + filler.repeat(fillers), start, last.end, 'shingle');
    shingle.positionIncrement = increment;
    shingle.stopOffset = last.stopOffset;
    shingle.stopGap = last.stopGap;
    shingles.push(shingle);
  };

  /** Follows each path on from the token at `index`, which ends `words`, for `missing` more positions. */
  const extend = (index: number, words: string, missing: number): void => {
    const last = tokens[index] as Token;
    const first = missing > 0 ? successorOf(tokens, index) : tokens.length;
    budget.spend(missing > 0 ? first - index : 1);
    if (first === tokens.length && missing <= trailingGap) emit(words, missing, last);
    for (let next = first; next < tokens.length; next++) {
      const { term, positionIncrement } = tokens[next] as Token;
      if (next > first && positionIncrement > 0) break;
      // A quirk: a gap is filled only before the first token of a stack.
      const gap = Math.max(0, positionIncrement - 1);
      if (gap >= missing) emit(words, missing, last);
      else extend(next, `${words}${filler.repeat(gap)} ${term}`, missing - gap - 1);
      increment = 0;
    }
  };

  tokens.forEach((token, index) => {
    start = token.start;
    increment = token.positionIncrement;
    extend(index, token.term, size - 1);
  });
  return shingles;
}

/** The index of the first token at or after the position where this one ends, or the length of the list. */
function successorOf(tokens: readonly Token[], index: number): number {
  let next = index;
  let remaining = (tokens[index] as Token).positionLength;
  while (remaining > 0 && ++next < tokens.length) remaining -= (tokens[next] as Token).positionIncrement;
  return next;
}
