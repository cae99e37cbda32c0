import { defineFilter } from '../../component/define.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { expandTokens } from '../../pipeline/filter-shapes.ts';
import type { Filter } from '../../pipeline/stage.ts';
import { createToken, type Token } from '../../pipeline/token.ts';
import { compileDelimiterRules, DELIMITER_OPTIONS, type DelimiterRules } from './options.ts';
import { type Piece, type PieceList, spansItsTerm } from './pieces.ts';
import { Splitter } from './splitter.ts';

export const wordDelimiter = defineFilter({
  name: 'word_delimiter',
  summary: 'Splits terms at punctuation, case changes and digits, and may join the parts again, one position to each.',
  options: DELIMITER_OPTIONS,
  synonymRules: 'refuse',
  attributes: [KEYWORD],
  compile: compileDelimiterRules,
  create: splitFlat,
});

function splitFlat(rules: DelimiterRules): Filter {
  const { preserveOriginal } = rules;
  const splitter = new Splitter(rules);
  return (stream, run) => {
    // The increments that no token has taken yet. A quirk: what is left of them at the end of a value is lost.
    let owed = 0;
    let started = false;

    return expandTokens((token, emit) => {
      owed += token.positionIncrement;
      const isWhole = splitter.leavesWhole(token.term);
      if (isWhole || preserveOriginal) {
        token.positionIncrement = owed;
        owed = 0;
        started = true;
        emit(token);
        if (isWhole) return;
      }

      const list = splitter.split(token.term, run.budget);
      if (!list) {
        // A quirk: a term of delimiters leaves a gap only at the start of a value, or after another gap.
        if (!preserveOriginal && started && token.positionIncrement === 1) owed--;
        return;
      }
      for (const output of layOut(token, list, preserveOriginal ? 0 : Math.max(1, owed))) {
        // Sorting may have put a stacked token first, and no value starts with one.
        if (!started) output.positionIncrement ||= 1;
        emit(output);
        owed = 0;
        started = true;
      }
    })(stream, run);
  };
}

/** A quirk: the increments are dealt out before the tokens are sorted, so a catenation can shift its neighbours. */
function layOut(source: Token, { pieces, isLone, hasCatenation }: PieceList, firstIncrement: number): Token[] {
  const tokens = pieces.map((piece, index) => {
    const token = createPieceToken(source, piece, isLone);
    if (index === 0) token.positionIncrement = firstIncrement;
    else if (piece.stacked) token.positionIncrement = 0;
    return token;
  });
  if (hasCatenation || !spansItsTerm(source)) {
    tokens.sort((a, b) => a.start - b.start || b.positionIncrement - a.positionIncrement);
  }
  return tokens;
}

/** A quirk: of its source's attributes, a piece keeps only the type. */
function createPieceToken(source: Token, { text, start, end }: Piece, isLone: boolean): Token {
  const token = createToken(text, source.start, source.end, source.type);
  token.stopOffset = source.stopOffset;
  token.stopGap = source.stopGap;
  if (spansItsTerm(source)) {
    token.start += start;
    token.end = source.start + end;
  } else if (isLone && source.start + start <= source.end) {
    // A quirk: a lone subword moves its start even so.
    token.start += start;
  }
  return token;
}
