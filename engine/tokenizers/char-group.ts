import { defineTokenizer } from '../component/define.ts';
import { list } from '../component/options.ts';
import { didYouMean, invalid, quote } from '../errors.ts';
import { CHARACTER_KINDS, type CharacterClass, inClass } from './character-class.ts';
import { characterRuns, MAX_RUN_LENGTH_OPTION } from './character-runs.ts';

const ESCAPE_LETTERS = '\\ntrbf';
const ESCAPED_CHARACTERS = '\\\n\t\r\b\f';

/** A quirk: the number may be short, and may have a sign. */
const UNICODE_ESCAPE = /^\\u(?:[\da-fA-F]{1,4}|[+-][\da-fA-F]{1,3})$/;

/** The unit that an item names, as itself or by an escape. A quirk: text after an escape such as `\n` is ignored. */
function parseUnit(item: string): number {
  if (item.length === 1) return item.charCodeAt(0);
  if (UNICODE_ESCAPE.test(item)) return Number.parseInt(item.slice(2), 16) & 0xffff;
  const escapeIndex = item.startsWith('\\') ? ESCAPE_LETTERS.indexOf(item[1]) : -1;
  if (escapeIndex >= 0) return ESCAPED_CHARACTERS.charCodeAt(escapeIndex);
  const kinds = [...CHARACTER_KINDS.keys()];
  const mend =
    didYouMean(item, kinds) ||
    `; use one character up to U+FFFF, an escape such as \\n or \\u00a0, or one of ${kinds.join(', ')}`;
  throw invalid(`[tokenize_on_chars] cannot hold ${quote(item)}${mend}`);
}

function parseSeparators(items: readonly string[]): CharacterClass {
  let kinds = 0;
  const units = new Set<number>();
  for (const item of items) {
    const kind = CHARACTER_KINDS.get(item);
    if (kind === undefined) units.add(parseUnit(item));
    else kinds |= kind;
  }
  return { kinds, units };
}

export const charGroupTokenizer = defineTokenizer({
  name: 'char_group',
  summary: 'Splits text at the listed characters and kinds of character.',
  options: { tokenize_on_chars: list([]), max_token_length: MAX_RUN_LENGTH_OPTION },
  // A quirk: `explain` shows no term frequency for this tokenizer.
  attributes: [],
  compile: ({ tokenize_on_chars, max_token_length }) => ({
    separators: parseSeparators(tokenize_on_chars),
    maxLength: max_token_length,
  }),
  create: ({ separators, maxLength }) => characterRuns((codePoint) => !inClass(separators, codePoint), maxLength),
});
