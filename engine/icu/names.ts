// Unicode's character names, with ICU's labels such as <control-0009> for the code points that have none.
import { lazy } from '../lazy.ts';
import type { Run } from '../pipeline/stage.ts';
import { CODE_POINT_END } from '../text/code-point-set.ts';
import { fullUpperCase } from '../text/full-case.ts';
import { isHighSurrogate, lowerCase } from '../text/strings.ts';
import { Category, categoryOf } from '../text/unicode.ts';
import { NAMES, NAMES_CHUNK, type NameTable } from './name-table.ts';
import { PACK } from './properties-pack.generated.ts';

/** The character's name, or its label if it has none. */
export function characterName(codePoint: number, run: Run): string {
  const table = run.packs.chunk(PACK, NAMES_CHUNK, NAMES);
  const entry = firstWhere(table.count, (each) => table.codePoints[each] >= codePoint);
  if (entry < table.count && table.codePoints[entry] === codePoint) return nameOf(table, entry);
  const digits = codePoint.toString(16).toUpperCase().padStart(4, '0');
  const range = table.ranges.find(([, first, last]) => codePoint >= first && codePoint <= last);
  return range ? range[0] + digits : `<${kindOf(codePoint)}-${digits}>`;
}

/** The code point with this name, corrected name or label. Case does not count, but spaces and hyphens do. */
export function characterNamed(name: string, run: Run): number | undefined {
  if (name.startsWith('<')) return labelledCodePoint(lowerCase(name));
  const table = run.packs.chunk(PACK, NAMES_CHUNK, NAMES);
  const { alphabetical } = table;
  const wanted = fullUpperCase(name);
  const rank = firstWhere(alphabetical.length, (each) => nameOf(table, alphabetical[each]) >= wanted);
  if (rank < alphabetical.length && nameOf(table, alphabetical[rank]) === wanted)
    return table.codePoints[alphabetical[rank]];

  const [, prefix, digits] = /^([A-Z ]+-)\+?([\dA-F]+)$/.exec(wanted) ?? [];
  const codePoint = Number.parseInt(digits, 16);
  return table.ranges.some(([start, first, last]) => start === prefix && codePoint >= first && codePoint <= last)
    ? codePoint
    : undefined;
}

function nameOf({ text, starts }: NameTable, entry: number): string {
  return text.slice(starts[entry], starts[entry + 1] - 1);
}

/** The first number below `count` from which on the test holds, or `count`. */
function firstWhere(count: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function labelledCodePoint(label: string): number | undefined {
  const [, kind, digits] = /^<([a-z ]+)-([\da-f]{1,8}|\+[\da-f]{1,7})>$/.exec(label) ?? [];
  const codePoint = Number.parseInt(digits, 16);
  return codePoint < CODE_POINT_END && kindOf(codePoint) === kind ? codePoint : undefined;
}

/** ICU's word for each general category, in the order of `Category`, which skips 17. */
const KINDS =
  'unassigned,uppercase letter,lowercase letter,titlecase letter,modifier letter,other letter,non spacing mark,' +
  'enclosing mark,combining spacing mark,decimal digit number,letter number,other number,space separator,' +
  'line separator,paragraph separator,control,format,,private use area,surrogate,dash punctuation,start punctuation,' +
  'end punctuation,connector punctuation,other punctuation,math symbol,currency symbol,modifier symbol,other symbol,' +
  'initial punctuation,final punctuation';
const kinds = lazy(() => KINDS.split(','));

function kindOf(codePoint: number): string {
  if ((codePoint & 0xfffe) === 0xfffe || (codePoint >= 0xfdd0 && codePoint <= 0xfdef)) return 'noncharacter';
  const category = categoryOf(codePoint);
  if (category === Category.Cs) return isHighSurrogate(codePoint) ? 'lead surrogate' : 'trail surrogate';
  return kinds()[category];
}
