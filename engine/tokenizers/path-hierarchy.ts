import { defineTokenizer } from '../component/define.ts';
import { boolean, integer, text } from '../component/options.ts';
import { invalid, quote } from '../errors.ts';
import { createStream, createToken, type Token } from '../pipeline/token.ts';

type Emit = (start: number, end: number, stopOffset: number) => void;

/** Each level of the path starts with its delimiter. The first `skip` levels are left out. */
function emitPrefixes(path: string, delimiter: string, skip: number, emit: Emit): void {
  let start = 0;
  for (let level = 0, end = 0; end < path.length; level++) {
    const next = path.indexOf(delimiter, end + 1);
    end = next < 0 ? path.length : next;
    if (level < skip) start = end;
    else emit(start, end, Math.min(end + 1, path.length));
  }
}

/** Each level of the path ends with its delimiter. The last `skip` levels are left out. */
function emitSuffixes(path: string, delimiter: string, skip: number, emit: Emit): void {
  let end = path.length;
  for (let level = 0; level < skip && end > 0; level++) {
    end = end === 1 ? 0 : path.lastIndexOf(delimiter, end - 2) + 1;
  }
  for (let start = 0; start < end; start = path.indexOf(delimiter, start) + 1 || end) emit(start, end, path.length);
}

function oneCharacter(option: string, value: string): string {
  if (value.length !== 1) throw invalid(`[${option}] must be one character up to U+FFFF, not ${quote(value)}`);
  return value;
}

export const pathHierarchyTokenizer = defineTokenizer({
  name: 'path_hierarchy',
  summary: 'Gives a path and each of its ancestors, or in reverse a domain name and each of its parents.',
  options: {
    delimiter: text('/'),
    replacement: text(undefined),
    skip: integer(0, { min: 0 }),
    reverse: boolean(false),
    // The size of the reference's first buffer, which has no effect on the tokens.
    buffer_size: integer(1024, { min: 0 }),
  },
  compile: ({ delimiter, replacement = delimiter, skip, reverse }) => ({
    delimiter: oneCharacter('delimiter', delimiter),
    replacement: oneCharacter('replacement', replacement),
    skip,
    reverse,
  }),
  create({ delimiter, replacement, skip, reverse }) {
    const emitLevels = reverse ? emitSuffixes : emitPrefixes;
    return (path, { budget }) => {
      const tokens: Token[] = [];
      const written = replacement === delimiter ? path : path.replaceAll(delimiter, replacement);
      emitLevels(path, delimiter, skip, (start, end, stopOffset) => {
        budget.makeText(end - start);
        const token = createToken(written.slice(start, end), start, end);
        token.stopOffset = stopOffset;
        budget.holdTokens(tokens.push(token));
      });
      return createStream(tokens, path.length);
    };
  },
});
