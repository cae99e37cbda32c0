import { defineCharFilter } from '../component/define.ts';
import { required, text } from '../component/options.ts';
import { invalid } from '../errors.ts';
import { OffsetMap } from '../pipeline/offset-map.ts';
import { TextEditor } from '../pipeline/text-editor.ts';
import { compileRegex } from '../text/regex/compiler.ts';
import { Matcher } from '../text/regex/matcher.ts';
import { expandReplacement, parseReplacement } from '../text/regex/replacement.ts';

/** Inserted text maps to the unit before it, and at the very start there is none. */
class NonNegativeOffsets extends OffsetMap {
  readonly #offsets: OffsetMap;

  constructor(offsets: OffsetMap) {
    super();
    this.#offsets = offsets;
  }

  override correct(offset: number): number {
    return Math.max(0, this.#offsets.correct(offset));
  }
}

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
      const matchesEmptyStart = matcher.end() === 0;
      const editor = new TextEditor(input, budget);
      do {
        editor.replace(matcher.start(), matcher.end(), expandReplacement(replacement, matcher, budget));
      } while (matcher.find());
      const { text: output, offsets } = editor.finish();
      return { text: output, offsets: offsets && matchesEmptyStart ? new NonNegativeOffsets(offsets) : offsets };
    },
});
