import { defineTokenizer } from '../component/define.ts';
import { text } from '../component/options.ts';
import { createStream, createToken, type Token } from '../pipeline/token.ts';
import { compilePattern } from '../text/automaton/compile.ts';
import { forEachLongestMatch } from './longest-matches.ts';

export const simplePatternSplitTokenizer = defineTokenizer({
  name: 'simple_pattern_split',
  summary: "Splits text at the longest matches of a pattern in Lucene's syntax.",
  options: { pattern: text('') },
  example: { pattern: '[ ,;]+' },
  compile: ({ pattern }, { budget }) => compilePattern(pattern, budget),
  create:
    (dfa) =>
    (value, { budget }) => {
      const tokens: Token[] = [];
      let start = 0;
      const splitAt = (separatorStart: number, separatorEnd: number, stopOffset: number): void => {
        if (separatorStart > start) {
          const token = createToken(value.slice(start, separatorStart), start, separatorStart);
          token.stopOffset = stopOffset;
          budget.holdTokens(tokens.push(token));
        }
        start = separatorEnd;
      };
      forEachLongestMatch(dfa, value, budget, splitAt);
      splitAt(value.length, value.length, value.length);
      return createStream(tokens, value.length);
    },
});
