import { codePointAt, unitCount } from '../../text/strings.ts';
import { categoryMask, inCategories } from '../../text/unicode.ts';

type Role = 'letter' | 'digit' | 'space' | 'other';

const LETTERS = categoryMask('Lu', 'Ll', 'Lt', 'Lm', 'Lo', 'Mc');
const DIGITS = categoryMask('Nd', 'Nl', 'No');
const SPACES = categoryMask('Zs');
const ATTACHED = categoryMask('Mn', 'Me', 'Cf');
const WORD_JOINERS = categoryMask('Pd', 'Pc');

function roleOf(codePoint: number): Role {
  if (inCategories(codePoint, LETTERS)) return 'letter';
  if (inCategories(codePoint, DIGITS)) return 'digit';
  return codePoint === 0x09 || inCategories(codePoint, SPACES) ? 'space' : 'other';
}

function joins(codePoint: number, role: Role): boolean {
  const character = String.fromCodePoint(codePoint);
  if (role === 'digit') return `"',.`.includes(character);
  return role === 'letter' && (`"'.`.includes(character) || inCategories(codePoint, WORD_JOINERS));
}

/** Where a fragment may be cut: after each word, number, run of spaces or other character, much as the JDK has it. */
export function wordEnds(text: string): number[] {
  const ends: number[] = [];
  let previous: Role = 'other';
  for (let offset = 0, next = 0; offset < text.length; offset = next) {
    const codePoint = codePointAt(text, offset);
    next = offset + unitCount(codePoint);
    if (inCategories(codePoint, ATTACHED)) continue;
    if (next < text.length && joins(codePoint, previous) && roleOf(codePointAt(text, next)) === previous) continue;
    const role = roleOf(codePoint);
    const inWord = role !== 'other' && previous !== 'other' && (role === 'space') === (previous === 'space');
    if (offset > 0 && !inWord && !(previous === 'space' && codePoint === 0x0a)) ends.push(offset);
    previous = role;
  }
  return [...ends, text.length];
}
