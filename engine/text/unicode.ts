// Character properties as the reference's Java has them: Unicode 16, whatever the runtime's own version is.
import { lazy } from '../lazy.ts';
import { CodePointTable, decodeIntegers } from './code-point-table.ts';
import { DIGIT_ZEROS, GENERAL_CATEGORIES, LOWERCASE, TITLECASE, UPPERCASE } from './unicode.generated.ts';

/** General categories, numbered as Java numbers them. */
export const Category = {
  Cn: 0,
  Lu: 1,
  Ll: 2,
  Lt: 3,
  Lm: 4,
  Lo: 5,
  Mn: 6,
  Me: 7,
  Mc: 8,
  Nd: 9,
  Nl: 10,
  No: 11,
  Zs: 12,
  Zl: 13,
  Zp: 14,
  Cc: 15,
  Cf: 16,
  Co: 18,
  Cs: 19,
  Pd: 20,
  Ps: 21,
  Pe: 22,
  Pc: 23,
  Po: 24,
  Sm: 25,
  Sc: 26,
  Sk: 27,
  So: 28,
  Pi: 29,
  Pf: 30,
} as const;

export const categoryTable = lazy(() => new CodePointTable(GENERAL_CATEGORIES));

export function categoryOf(codePoint: number): number {
  return categoryTable().get(codePoint);
}

/** A set of categories as a bit mask, for `inCategories`. */
export function categoryMask(...names: (keyof typeof Category)[]): number {
  return names.reduce((mask, name) => mask | (1 << Category[name]), 0);
}

export function inCategories(codePoint: number, mask: number): boolean {
  return ((mask >>> categoryOf(codePoint)) & 1) === 1;
}

export const LETTERS = categoryMask('Lu', 'Ll', 'Lt', 'Lm', 'Lo');
export const MARKS = categoryMask('Mn', 'Me', 'Mc');
export const SEPARATORS = categoryMask('Zs', 'Zl', 'Zp');
export const PUNCTUATION = categoryMask('Pd', 'Ps', 'Pe', 'Pc', 'Po', 'Pi', 'Pf');
export const SYMBOLS = categoryMask('Sm', 'Sc', 'Sk', 'So');

export function isLetter(codePoint: number): boolean {
  return inCategories(codePoint, LETTERS);
}

export function isDigit(codePoint: number): boolean {
  return categoryOf(codePoint) === Category.Nd;
}

/** Java's white space, which leaves out the no-break spaces. */
export function isWhitespace(codePoint: number): boolean {
  if (codePoint <= 0x20) return codePoint >= 0x1c || (codePoint >= 0x09 && codePoint <= 0x0d);
  if (codePoint < 0x1680 || codePoint === 0x2007 || codePoint === 0x202f) return false;
  return inCategories(codePoint, SEPARATORS);
}

const digitValues = lazy(() => {
  const values = new Map<number, number>();
  for (const zero of decodeIntegers(DIGIT_ZEROS))
    for (let value = 0; value < 10; value++) values.set(zero + value, value);
  return values;
});

/** The value of a decimal digit in any script, or -1. */
export function digitValue(codePoint: number): number {
  return isDigit(codePoint) ? (digitValues().get(codePoint) as number) : -1;
}

interface CaseMapping {
  readonly bmp: Uint16Array;
  readonly supplementary: ReadonlyMap<number, number>;
}

/** The generated form is a pair for each code point that changes: the step from the last one, and the change. */
function caseMapping(encoded: string): (codePoint: number) => number {
  const mapping = lazy((): CaseMapping => {
    const bmp = new Uint16Array(0x10000);
    const supplementary = new Map<number, number>();
    const numbers = decodeIntegers(encoded);
    for (let i = 0, codePoint = 0; i < numbers.length; i += 2) {
      codePoint += numbers[i];
      if (codePoint < 0x10000) bmp[codePoint] = codePoint + numbers[i + 1];
      else supplementary.set(codePoint, codePoint + numbers[i + 1]);
    }
    return { bmp, supplementary };
  });
  return (codePoint) =>
    (codePoint < 0x10000 ? mapping().bmp[codePoint] : mapping().supplementary.get(codePoint)) || codePoint;
}

// Simple case mappings: one code point to one, whatever stands around it.
export const toLowerCase = caseMapping(LOWERCASE);
export const toUpperCase = caseMapping(UPPERCASE);
export const toTitleCase = caseMapping(TITLECASE);
