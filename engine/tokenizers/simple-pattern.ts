import { defineTokenizer } from '../component/define.ts';
import { text } from '../component/options.ts';
import { createStream, createToken, type Token } from '../pipeline/token.ts';
import { compilePattern } from '../text/automaton/compile.ts';
import { forEachLongestMatch } from './longest-matches.ts';

export const simplePatternTokenizer = defineTokenizer({
  name: 'simple_pattern',
  summary: "Gives the longest matches of a pattern in Lucene's syntax.",
  options: { pattern: text('') },
  example: { pattern: '[A-Za-z]+|[0-9]+' },
  compile: ({ pattern }, { budget }) => compilePattern(pattern, budget),
  create:
    (dfa) =>
    (value, { budget }) => {
      const tokens: Token[] = [];
      forEachLongestMatch(dfa, value, budget, (start, end, stopOffset) => {
        const token = createToken(value.slice(start, end), start, end);
        token.stopOffset = stopOffset;
        budget.holdTokens(tokens.push(token));
      });
      return createStream(tokens, value.length);
    },
});
