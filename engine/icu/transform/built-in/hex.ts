// Any-Hex and Hex-Any: characters as the numeric escapes of several languages, and back.
import { invalid, quote } from '../../../errors.ts';
import { CODE_POINT_END } from '../../../text/code-point-set.ts';
import { unitCount } from '../../../text/strings.ts';
import { digitValue } from '../../../text/unicode.ts';
import type { Transform, TransformText } from '../text.ts';
import { type BuiltIn, replaceInWindow, rewriteCodePoints } from './rewrite.ts';

interface Notation {
  readonly prefix: string;
  readonly suffix: string;
  readonly radix: number;
  readonly minDigits: number;
  readonly maxDigits: number;
}

const UNICODE: Notation = { prefix: 'U+', suffix: '', radix: 16, minDigits: 4, maxDigits: 6 };
const PLAIN: Notation = { ...UNICODE, prefix: '' };
const SHORT: Notation = { prefix: '\\u', suffix: '', radix: 16, minDigits: 4, maxDigits: 4 };
const LONG: Notation = { prefix: '\\U', suffix: '', radix: 16, minDigits: 8, maxDigits: 8 };
const XML: Notation = { prefix: '&#x', suffix: ';', radix: 16, minDigits: 1, maxDigits: 6 };
const XML_DECIMAL: Notation = { prefix: '&#', suffix: ';', radix: 10, minDigits: 1, maxDigits: 7 };
const PERL: Notation = { ...XML, prefix: '\\x{', suffix: '}' };

const STEPS_PER_ESCAPE = 20;

function write(value: number, { prefix, suffix, radix, minDigits }: Notation): string {
  return prefix + value.toString(radix).toUpperCase().padStart(minDigits, '0') + suffix;
}

function asSurrogates(codePoint: number): string {
  const pair = String.fromCodePoint(codePoint);
  return write(pair.charCodeAt(0), SHORT) + write(pair.charCodeAt(1), SHORT);
}

function escaping(notation: Notation, beyondBmp = (codePoint: number) => write(codePoint, notation)): BuiltIn {
  const transform = rewriteCodePoints((codePoint, _text, _window, { budget }) => {
    budget.spend(STEPS_PER_ESCAPE);
    return codePoint > 0xffff ? beyondBmp(codePoint) : write(codePoint, notation);
  });
  return { transform };
}

const FULL_WIDTH_SHIFT = 0xfee0;

/** The digits of any script count, and so do full-width letters. What is no hexadecimal digit gives Infinity. */
function hexValue(codePoint: number): number {
  const letter = (codePoint > FULL_WIDTH_SHIFT ? codePoint - FULL_WIDTH_SHIFT : codePoint) | 0x20;
  if (letter >= 0x61 && letter <= 0x66) return letter - 0x61 + 10;
  const digit = digitValue(codePoint);
  return digit < 0 ? Infinity : digit;
}

function standsAt(text: TransformText, start: number, limit: number, expected: string): boolean {
  if (start + expected.length > limit) return false;
  for (let i = 0; i < expected.length; i++) if (text.unitAt(start + i) !== expected.charCodeAt(i)) return false;
  return true;
}

function read(
  text: TransformText,
  start: number,
  limit: number,
  { prefix, suffix, radix, minDigits, maxDigits }: Notation,
): { value: number; end: number } | undefined {
  if (!standsAt(text, start, limit, prefix)) return undefined;
  let end = start + prefix.length;
  let value = 0;
  let digits = 0;
  for (; digits < maxDigits && end < limit; digits++) {
    const codePoint = text.codePointAt(end);
    const digit = hexValue(codePoint);
    if (digit >= radix) break;
    value = value * radix + digit;
    end += unitCount(codePoint);
  }
  return digits >= minDigits && standsAt(text, end, limit, suffix) ? { value, end: end + suffix.length } : undefined;
}

function unescaping(...notations: Notation[]): BuiltIn {
  const transform: Transform = (text, window, { budget }) => {
    budget.spend(notations.length * (window.limit - window.start));
    for (let at = window.start; at < window.limit; ) {
      for (const notation of notations) {
        const found = read(text, at, window.limit, notation);
        if (!found) continue;
        if (found.value >= CODE_POINT_END) {
          throw invalid(
            `Hex-Any cannot decode ${quote(text.slice(at, found.end))}, since U+10FFFF is the last character`,
          );
        }
        window.start = at;
        replaceInWindow(text, window, found.end, String.fromCodePoint(found.value));
        break;
      }
      // A quirk: an escape that completes a surrogate pair hides the unit after it.
      at += unitCount(text.codePointAt(at));
    }
    window.start = window.limit;
  };
  return { transform };
}

export const hexTransforms = (): Record<string, BuiltIn> => ({
  'Any-Hex': escaping(SHORT, asSurrogates),
  'Any-Hex/C': escaping(SHORT, (codePoint) => write(codePoint, LONG)),
  'Any-Hex/Java': escaping(SHORT, asSurrogates),
  'Any-Hex/Perl': escaping(PERL),
  'Any-Hex/Plain': escaping(PLAIN),
  'Any-Hex/Unicode': escaping(UNICODE),
  'Any-Hex/XML': escaping(XML),
  'Any-Hex/XML10': escaping(XML_DECIMAL),
  'Hex-Any': unescaping(UNICODE, SHORT, LONG, XML, XML_DECIMAL, PERL),
  'Hex-Any/C': unescaping(SHORT, LONG),
  'Hex-Any/Java': unescaping(SHORT),
  'Hex-Any/Perl': unescaping(PERL),
  'Hex-Any/Unicode': unescaping(UNICODE),
  'Hex-Any/XML': unescaping(XML),
  'Hex-Any/XML10': unescaping(XML_DECIMAL),
});
