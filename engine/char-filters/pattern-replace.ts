import { defineCharFilter } from '../component/define.ts';
import { required, text } from '../component/options.ts';
import { invalid } from '../errors.ts';
import { TextEditor } from '../pipeline/text-editor.ts';
import { compileRegex } from '../text/regex/compiler.ts';
import { Matcher } from '../text/regex/matcher.ts';
import { expandReplacement, parseReplacement } from '../text/regex/replacement.ts';

export const patternReplaceCharFilter = defineCharFilter({
  name: 'pattern_replace',
  summary: 'Replaces the matches of a Java regular expression.',
  options: { pattern: required(text(undefined)), replacement: text(''), flags: text('') },
  example: { pattern: '(\\d)-(?=\\d)', replacement: '$1_' },
  normalizer: true,
  compile({ pattern, replacement, flags }) {
    if (pattern === '') throw invalid('[pattern] must not be empty');
    const program = compileRegex(pattern, flags);
    return { program, replacement: parseReplacement(replacement, program) };
  },
  create:
    ({ program, replacement }) =>
    (input, { budget }) => {
      const matcher = new Matcher(program, budget).reset(input);
      if (!matcher.find()) return { text: input };
      const editor = new TextEditor(input, budget);
      do {
        editor.replace(matcher.start(), matcher.end(), expandReplacement(replacement, matcher, budget));
      } while (matcher.find());
      return editor.finish();
    },
});
