// What each character means to the search for the end of a sentence. Roles are bits, so that a set of them is a mask.
import { lazy } from '../../lazy.ts';
import { Category, categoryMask, categoryOf, categoryTable, inCategories } from '../unicode.ts';

export const LOWERCASE = 1 << 0;
/** Capitals, and the letters of scripts that have no case. */
export const OTHER_LETTER = 1 << 1;
/** Digits and the comma, which show that a period before them ended nothing. */
const CONTINUER = 1 << 2;
/** Opening brackets and quotes, and any symbol without a role of its own. */
export const OPENER = 1 << 3;
export const CLOSER = 1 << 4;
/** A straight quote, which may open or close. */
export const QUOTE = 1 << 5;
export const SPACE = 1 << 6;
export const PERIOD = 1 << 7;
export const TERMINATOR = 1 << 8;
export const DANDA = 1 << 9;
export const PARAGRAPH = 1 << 10;
/** Marks and format characters, which go with whatever stands before them. */
export const ATTACHED = 1 << 11;
/** The end of the text and, by a quirk, U+FFFF, which Java uses to signal that. */
export const END = 1 << 12;

const ATTACHED_CATEGORIES = categoryMask('Mn', 'Me', 'Cf');

const ROLES_BY_CATEGORY = [
  [categoryMask('Ll'), LOWERCASE],
  [categoryMask('Lu', 'Lt', 'Lm', 'Lo'), OTHER_LETTER],
  [categoryMask('Nd', 'Nl', 'No'), CONTINUER],
  [categoryMask('Pe', 'Pf'), CLOSER],
  [categoryMask('Zs', 'Zl'), SPACE],
  [categoryMask('Zp'), PARAGRAPH],
  [ATTACHED_CATEGORIES, ATTACHED],
] as const;

const ROLES_BY_CHARACTER = [
  [',', CONTINUER],
  [`"'`, QUOTE],
  ['\t\n\f\r', SPACE],
  ['.．', PERIOD],
  ['!?。！？', TERMINATOR],
  ['।॥', DANDA],
  ['\uffff', END],
] as const;

const categoryRoles = lazy(() =>
  Uint16Array.from(
    { length: 32 },
    (_, category) => ROLES_BY_CATEGORY.find(([mask]) => (mask >>> category) & 1)?.[1] ?? OPENER,
  ),
);

/** The role of each character of the BMP. */
export const bmpRoles = lazy(() => {
  const byCategory = categoryRoles();
  const roles = new Uint16Array(categoryTable().bmp);
  for (let unit = 0; unit < roles.length; unit++) roles[unit] = byCategory[roles[unit]];
  for (const [characters, role] of ROLES_BY_CHARACTER) {
    for (const character of characters) roles[character.charCodeAt(0)] = role;
  }
  return roles;
});

export function astralRole(codePoint: number): number {
  const category = categoryOf(codePoint);
  if (category === Category.Cn && isAmongIdeographs(codePoint)) return OTHER_LETTER;
  const role = categoryRoles()[category];
  return role === ATTACHED && isCutFromRange(codePoint) ? CONTINUER : role;
}

/** A quirk: each range of attached characters beyond the BMP loses its last, unless it has exactly two. */
function isCutFromRange(codePoint: number): boolean {
  const isAttached = (step: number): boolean => inCategories(codePoint + step, ATTACHED_CATEGORIES);
  return !isAttached(1) && (!isAttached(-1) || isAttached(-2));
}

/** A quirk: the unassigned code points between blocks of ideographs are letters, but for those after Extension I. */
function isAmongIdeographs(codePoint: number): boolean {
  return (codePoint >= 0x20000 && codePoint < 0x2ebf0) || (codePoint >= 0x2f800 && codePoint < 0x31350);
}
