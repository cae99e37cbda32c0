import { lazy } from '../../lazy.ts';
import { mapCodePoints } from '../../text/strings.ts';

// What IK knows of a UTF-16 unit, as bits.
export const LETTER = 1;
export const DIGIT = 2;
export const HAN = 4;
/** Kana, Hangul and half-width forms. */
export const OTHER_CJK = 8;
export const SURROGATE = 16;
export const NUMERAL = 32;
export const JOINS_LETTERS = 64;
export const JOINS_DIGITS = 128;

/** Only these may be part of a dictionary word, or start a token. */
export const WORD_UNIT = LETTER | DIGIT | HAN | OTHER_CJK | SURROGATE;

const RANGES = [
  [0x30, 0x39, DIGIT],
  [0x41, 0x5a, LETTER],
  [0x61, 0x7a, LETTER],
  [0x1100, 0x11ff, OTHER_CJK],
  [0x3040, 0x30ff, OTHER_CJK],
  [0x3130, 0x318f, OTHER_CJK],
  [0x31f0, 0x31ff, OTHER_CJK],
  [0x3400, 0x4dbf, HAN],
  [0x4e00, 0x9fff, HAN],
  [0xac00, 0xd7af, OTHER_CJK],
  [0xd800, 0xdfff, SURROGATE],
  [0xf900, 0xfaff, HAN],
  [0xff00, 0xffef, OTHER_CJK],
] as const;

const LISTS = [
  ['零一二两三四五六七八九十廿卅百千万亿兆壹贰叁肆伍陆柒捌玖拾佰仟萬億', NUMERAL],
  ['#&+-.@_', JOINS_LETTERS],
  [',.', JOINS_DIGITS],
] as const;

/** The bits of each unit of regularized text. */
export const unitClasses = lazy(() => {
  const classes = new Uint8Array(0x10000);
  for (const [first, last, bit] of RANGES) classes.fill(bit, first, last + 1);
  for (const [characters, bit] of LISTS) for (const character of characters) classes[character.charCodeAt(0)] |= bit;
  return classes;
});

const FULL_WIDTH_SHIFT = 0xfee0;

function narrow(codePoint: number): number {
  return codePoint >= 0xff01 && codePoint <= 0xff5e ? codePoint - FULL_WIDTH_SHIFT : codePoint;
}

/** A quirk: a full-width capital becomes an ASCII capital, and stays one. */
function narrowOrLower(codePoint: number): number {
  return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint + 0x20 : narrow(codePoint);
}

/** The text as IK matches it and writes it in terms. Every unit keeps its offset. */
export function regularize(text: string, lowercase: boolean): string {
  return mapCodePoints(text, lowercase ? narrowOrLower : narrow);
}
