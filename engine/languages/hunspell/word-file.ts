// The syntax of a .dic file's lines: `word/flags fields`.
import { mapCodePoints, trimWhere } from '../../text/strings.ts';
import { isLetter, isWhitespace } from '../../text/unicode.ts';

export interface WordLine {
  readonly word: string;
  /** Undefined without a slash. */
  readonly flags: string | undefined;
  /** With the space or tab before it. */
  readonly morphology: string;
}

/** The reference separates an entry's parts by these, and so drops them from the file. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is sought
const SEPARATORS = /[\x1e\x1f]/g;
const ESCAPE_OR_SLASH = /\\(.)|\//gs;
const SLASH_MARK = '\x1f';

/** Undefined for a blank line or a comment. */
export function parseWordLine(text: string): WordLine | undefined {
  if (text === '' || text[0] === '#' || text[0] === '\t') return undefined;
  const line = text.replace(SEPARATORS, '');
  const end = morphologyStart(line);
  const morphology = line.slice(end);
  const entry = line.slice(0, end);
  // A slash is part of the word when it is escaped or stands first.
  const isPlain = !entry.includes('\\') && entry.indexOf('/', 1) === entry.lastIndexOf('/');
  const marked = isPlain
    ? entry
    : entry.replace(ESCAPE_OR_SLASH, (slash, escaped: string | undefined, index: number) =>
        escaped === undefined && index > 0 ? SLASH_MARK : (escaped ?? slash),
      );
  const slash = marked.indexOf(isPlain ? '/' : SLASH_MARK, 1);
  if (slash < 0) return { word: marked, flags: undefined, morphology };
  return { word: marked.slice(0, slash), flags: marked.slice(slash + 1), morphology };
}

/** A word may have spaces in it, so its fields start at a tab, or at a space before a name such as `st:`. */
function morphologyStart(line: string): number {
  const tab = line.indexOf('\t');
  const end = tab < 0 ? line.length : tab;
  for (let space = line.indexOf(' ', 1); space >= 0 && space < end; space = line.indexOf(' ', space + 1)) {
    if (hasFieldName(line, space + 1)) return space;
  }
  return end;
}

function hasFieldName(text: string, start: number): boolean {
  return text[start + 2] === ':' && isLetter(text.charCodeAt(start)) && isLetter(text.charCodeAt(start + 1));
}

export function trimFlags(flags: string): string {
  return trimWhere(flags, isWhitespace);
}

/** The stem that an `st:` field gives a word in place of itself. */
export function statedStem(morphology: string): string | undefined {
  if (!morphology.includes('st:')) return undefined;
  const fields = mapCodePoints(morphology, (codePoint) => (isWhitespace(codePoint) ? 0x20 : codePoint))
    .split(' ')
    .filter((field) => field.length > 3 && hasFieldName(field, 0) && !field.startsWith('ph:'))
    .sort();
  const index = fields.findIndex((field) => field.startsWith('st:'));
  // A quirk: when another field sorts before it, as `po:` does, the reference leaves the colon on the stem.
  return index < 0 ? undefined : fields[index].slice(index === 0 ? 3 : 2);
}
