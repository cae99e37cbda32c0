import { defineTokenizer } from '../component/define.ts';
import { integer, text } from '../component/options.ts';
import { invalid } from '../errors.ts';
import { createStream, createToken, type Token } from '../pipeline/token.ts';
import { compileRegex } from '../text/regex/compiler.ts';
import { Matcher } from '../text/regex/matcher.ts';

export const patternTokenizer = defineTokenizer({
  name: 'pattern',
  summary: 'Splits text where a Java regular expression matches, or gives one group of each match.',
  options: { pattern: text('\\W+'), flags: text(''), group: integer(-1) },
  compile({ pattern, flags, group }) {
    const program = compileRegex(pattern, flags);
    if (group > program.groupCount) {
      throw invalid(`[group] is ${group}, but the pattern has ${program.groupCount} capturing groups`);
    }
    return { program, group };
  },
  create:
    ({ program, group }) =>
    (input, { budget }) => {
      const tokens: Token[] = [];
      const emit = (start: number, end: number): void => {
        if (start === end) return;
        const token = createToken(input.slice(start, end), start, end);
        // The reference reads the whole text before its first token.
        token.stopOffset = input.length;
        budget.holdTokens(tokens.push(token));
      };
      const matcher = new Matcher(program, budget).reset(input);
      if (group < 0) {
        let start = 0;
        for (; matcher.find(); start = matcher.end()) emit(start, matcher.start());
        emit(start, input.length);
      } else {
        while (matcher.find()) {
          const start = matcher.start(group);
          const end = matcher.end(group);
          // A group inside a look-around can reach beyond its match, and so give the same text many times.
          budget.makeText(Math.max(0, end - start - (matcher.end() - matcher.start())));
          emit(start, end);
        }
      }
      return createStream(tokens, input.length);
    },
});
