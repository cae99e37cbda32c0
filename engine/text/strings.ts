import { unitAt } from './code-units.ts';
import { TextBuilder } from './text-builder.ts';
import { isWhitespace, toLowerCase, toUpperCase } from './unicode.ts';

/** The code point at an index that is known to be inside the text. A lone surrogate is its own code point. */
export function codePointAt(text: string, index: number): number {
  // Once optimized, V8's own `codePointAt` may read past the end of a slice that ends in half a pair.
  const unit = unitAt(text, index);
  if (!isHighSurrogate(unit) || index + 1 >= text.length) return unit;
  const next = unitAt(text, index + 1);
  return isLowSurrogate(next) ? 0x10000 + ((unit & 0x3ff) << 10) + (next & 0x3ff) : unit;
}

/** The UTF-16 units that a code point takes. */
export function unitCount(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

/** Maps each code point to another. Text that does not change is returned as it is, with no copy. */
export function mapCodePoints(text: string, map: (codePoint: number) => number): string {
  let output: TextBuilder | undefined;
  let copied = 0;
  for (let i = 0; i < text.length; ) {
    const codePoint = codePointAt(text, i);
    const mapped = map(codePoint);
    const next = i + unitCount(codePoint);
    if (mapped !== codePoint) {
      output ??= new TextBuilder();
      output.append(text.slice(copied, i) + String.fromCodePoint(mapped));
      copied = next;
    }
    i = next;
  }
  return output ? output.toString() + text.slice(copied) : text;
}

/** Lucene's lower case: each code point alone, so no final sigma and no dot left over from İ. */
export function lowerCase(text: string): string {
  let hasCapital = false;
  for (let i = 0, { length } = text; i < length; i++) {
    const unit = unitAt(text, i);
    if (unit > 0x7f) return lowerCaseFrom(text, hasCapital ? 0 : i);
    if (unit >= 0x41 && unit <= 0x5a) hasCapital = true;
  }
  // On ASCII the runtime's own mapping is the same, and faster.
  return hasCapital ? text.toLowerCase() : text;
}

/** Kana and ideographs have no case, and a look at the table for each would mostly wait on memory. */
const FIRST_CJK = 0x3000;
const LAST_CJK = 0x9fff;

/** For a text with no capital before `start`. Most terms have none at all, and a plain loop finds that out sooner. */
function lowerCaseFrom(text: string, start: number): string {
  for (let i = start, { length } = text; i < length; i++) {
    const unit = unitAt(text, i);
    if (unit >= FIRST_CJK && unit <= LAST_CJK) continue;
    if (isHighSurrogate(unit) || toLowerCase(unit) !== unit) return mapCodePoints(text, toLowerCase);
  }
  return text;
}

/** Lucene's upper case: each code point alone, so ß stays ß. */
export function upperCase(text: string): string {
  return mapCodePoints(text, toUpperCase);
}

/** Cuts the units that pass the test from both ends. */
export function trimWhere(text: string, cuts: (unit: number) => boolean): string {
  let start = 0;
  let end = text.length;
  while (start < end && cuts(text.charCodeAt(start))) start++;
  while (end > start && cuts(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Java's `trim`: cuts spaces and ASCII controls, and no other white space. */
export function trimControls(text: string): string {
  return trimWhere(text, (unit) => unit <= 0x20);
}

/** Java's `split`, which drops the empty parts at the end. */
export function splitLikeJava(text: string, separator: string | RegExp): string[] {
  const parts = text.split(separator);
  if (text !== '') while (parts.at(-1) === '') parts.pop();
  return parts;
}

export function isBlank(text: string): boolean {
  return trimWhere(text, isWhitespace) === '';
}
