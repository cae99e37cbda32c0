import { defineFilter } from '../../component/define.ts';
import { boolean } from '../../component/options.ts';
import { KEYWORD } from '../../pipeline/attributes.ts';
import { expandTokens } from '../../pipeline/filter-shapes.ts';
import type { Filter } from '../../pipeline/stage.ts';
import { copyToken } from '../../pipeline/token.ts';
import { compileDelimiterRules, DELIMITER_OPTIONS, type DelimiterRules } from './options.ts';
import { type Piece, type PieceList, spansItsTerm } from './pieces.ts';
import { Splitter } from './splitter.ts';

interface GraphRules extends DelimiterRules {
  readonly adjustOffsets: boolean;
  readonly ignoreKeywords: boolean;
}

export const wordDelimiterGraph = defineFilter({
  name: 'word_delimiter_graph',
  summary: 'Splits terms at punctuation, case changes and digits, and may join the parts again, as a token graph.',
  options: { ...DELIMITER_OPTIONS, adjust_offsets: boolean(true), ignore_keywords: boolean(false) },
  synonymRules: 'refuse',
  attributes: [KEYWORD],
  compile: async (options, context): Promise<GraphRules> => ({
    ...(await compileDelimiterRules(options, context)),
    adjustOffsets: options.adjust_offsets,
    ignoreKeywords: options.ignore_keywords,
  }),
  create: splitIntoGraph,
});

function splitIntoGraph(rules: GraphRules): Filter {
  const { preserveOriginal, adjustOffsets, ignoreKeywords } = rules;
  const splitter = new Splitter(rules);
  return (stream, run) => {
    // The increments that no token has taken yet. A quirk: what is left of them at the end of a value is lost.
    let owed = 0;
    // Pieces never start before an earlier piece, as they would when the input is stacked.
    let minOffset = 0;

    return expandTokens((token, emit) => {
      if (ignoreKeywords && token.keyword) return emit(token);
      const { term } = token;
      owed += token.positionIncrement;
      if (splitter.leavesWhole(term)) {
        token.positionIncrement = owed;
        owed = 0;
        return emit(token);
      }

      const list = splitter.split(term, run.budget);
      if (!list) {
        if (!preserveOriginal) return;
        owed = 0;
        return emit(token);
      }

      const adjusts = adjustOffsets && spansItsTerm(token);
      let position = 0;
      for (const { text, start, end, from, to } of arrange(list, preserveOriginal ? term : undefined)) {
        const output = copyToken(token, text, owed + from - position);
        output.positionLength = to - from;
        output.start = Math.max(minOffset, adjusts ? token.start + start : token.start);
        output.end = Math.max(minOffset, adjusts ? token.start + end : token.end);
        emit(output);
        minOffset = output.start;
        position = from;
        owed = 0;
      }
    })(stream, run);
  };
}

/** The original comes first, and the rest by where they start, the longer before the shorter. */
function arrange({ pieces, hasCatenation, positionCount }: PieceList, original: string | undefined): Piece[] {
  if (hasCatenation) pieces.sort((a, b) => a.start - b.start || b.end - a.end);
  if (original !== undefined) {
    const to = Math.max(1, positionCount);
    pieces.unshift({ text: original, start: 0, end: original.length, from: 0, to, stacked: false });
  }
  return pieces;
}
