import type { Budget } from '../budget.ts';
import { defineFilter } from '../component/define.ts';
import { boolean, required, text } from '../component/options.ts';
import { compileRegex } from '../text/regex/compiler.ts';
import { Matcher } from '../text/regex/matcher.ts';
import { expandReplacement, parseReplacement, type Replacement } from '../text/regex/replacement.ts';
import { TextBuilder } from '../text/text-builder.ts';

function replaceIn(term: string, matcher: Matcher, replacement: Replacement, all: boolean, budget: Budget): string {
  if (!matcher.reset(term).find()) return term;
  const output = new TextBuilder();
  let copied = 0;
  do {
    const expanded = expandReplacement(replacement, matcher, budget);
    budget.makeText(Math.max(0, expanded.length - (matcher.end() - matcher.start())));
    output.append(term.slice(copied, matcher.start()));
    output.append(expanded);
    copied = matcher.end();
  } while (all && matcher.find());
  return output.toString() + term.slice(copied);
}

export const patternReplace = defineFilter({
  name: 'pattern_replace',
  summary: 'Replaces the matches of a Java regular expression in each term.',
  options: { pattern: required(text(undefined)), replacement: text(''), flags: text(''), all: boolean(true) },
  example: { pattern: '^0+(?=\\d)' },
  // Elasticsearch allows it in normalizers, though the reference does not.
  normalizer: true,
  compile({ pattern, replacement, flags, all }) {
    const program = compileRegex(pattern, flags);
    return { program, replacement: parseReplacement(replacement, program), all };
  },
  create:
    ({ program, replacement, all }) =>
    (stream, { budget }) => {
      const matcher = new Matcher(program, budget);
      for (const token of stream.tokens) token.term = replaceIn(token.term, matcher, replacement, all, budget);
      return stream;
    },
});
