// A page of tokens takes longer to pass through `JSON.stringify` and then UTF-8 than to analyze. This writes the same
// bytes in one pass.
import { lazy } from '../../engine/lazy.ts';
import type { AnalyzedToken } from '../../engine/pipeline/analyze.ts';
import { unitAt } from '../../engine/text/code-units.ts';

const SCRATCH_BYTES = 256 * 1024;
/** All of a token but its term and its type, with every number at its longest, and a word to spare. */
const FRAME_BYTES = 200;
/** An escape such as `\u0001`. */
const MAX_BYTES_PER_UNIT = 6;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

const encoder = new TextEncoder();
const scratch = lazy(() => new Uint8Array(SCRATCH_BYTES));

/** Eight bytes of fixed text, to be stored at once. No UTF-8 reads as NaN, which a double might not carry unchanged. */
const word = (text: string): number => new DataView(encoder.encode(text.padEnd(8)).buffer).getFloat64(0, true);

const [TOKEN_1, TOKEN_2] = ['},{"toke', 'n":"'].map(word);
const [START_1, START_2, START_3] = ['","start', '_offset"', ':'].map(word);
const [END_1, END_2] = [',"end_of', 'fset":'].map(word);

/**
 * The UTF-8 of `JSON.stringify({ tokens })`, for at least one token. The next call writes over it, so it must go
 * straight into a `Response`, which takes a copy.
 */
export function writeTokens(tokens: readonly AnalyzedToken[]): Uint8Array {
  let bytes = scratch();
  let view = new DataView(bytes.buffer);
  // The first token's `},` is written over at the end.
  const opening = '{"tokens":[';
  let at = opening.length - 2;
  let lastType: string | undefined;
  let typeStart = 0;
  let typeLength = 0;
  for (const { token, start_offset, end_offset, type, position, positionLength } of tokens) {
    const { length } = token;
    const isNewType = type !== lastType;
    const typeBytes = isNewType ? type.length * MAX_BYTES_PER_UNIT : typeLength;
    const needed = at + FRAME_BYTES + length * MAX_BYTES_PER_UNIT + typeBytes;
    if (needed > bytes.length) {
      const larger = new Uint8Array(Math.max(needed, bytes.length * 2));
      larger.set(bytes.subarray(0, at));
      bytes = larger;
      view = new DataView(larger.buffer);
    }
    // A word may run past the end of its text; what follows writes over it.
    view.setFloat64(at, TOKEN_1, true);
    view.setFloat64(at + 8, TOKEN_2, true);
    at = writeText(bytes, at + 12, token, length);
    view.setFloat64(at, START_1, true);
    view.setFloat64(at + 8, START_2, true);
    view.setFloat64(at + 16, START_3, true);
    at = writeInteger(view, at + 17, start_offset);
    view.setFloat64(at, END_1, true);
    view.setFloat64(at + 8, END_2, true);
    at = writeInteger(view, at + 14, end_offset);
    if (isNewType) {
      lastType = type;
      typeStart = at;
      const typeEnd = writeText(bytes, writeAscii(bytes, at, ',"type":"'), type, type.length);
      typeLength = writeAscii(bytes, typeEnd, '","position":') - at;
    } else {
      for (let i = 0; i < typeLength; i += 8) view.setFloat64(at + i, view.getFloat64(typeStart + i, true), true);
    }
    at = writeInteger(view, at + typeLength, position);
    if (positionLength !== undefined) at = writeAscii(bytes, at, `,"positionLength":${positionLength}`);
  }
  writeAscii(bytes, 0, opening);
  at = writeAscii(bytes, at, '}]}');
  return bytes.subarray(0, at);
}

function writeAscii(bytes: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}

/** Stores four digits at a time, and so may run three bytes past its end. */
function writeInteger(view: DataView, at: number, value: number): number {
  if (value < 0 || value > 0x7fffffff) return writeAscii(new Uint8Array(view.buffer), at, String(value));
  if (value < 10_000) {
    const length = value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
    view.setInt32(at, fourDigits(value) << (32 - 8 * length));
    return at + length;
  }
  const high = (value / 10_000) | 0;
  const end = writeInteger(view, at, high);
  view.setInt32(end, fourDigits(value - high * 10_000));
  return end + 4;
}

/** The ASCII of 0000 to 9999, first digit highest. The products and shifts divide by 100, then both halves by 10. */
function fourDigits(value: number): number {
  const hundreds = (value * 5243) >> 19;
  const halves = (hundreds << 16) | (value - hundreds * 100);
  const tens = ((halves * 103) >> 10) & 0x000f000f;
  return 0x30303030 | (tens << 8) | (halves - tens * 10);
}

/** The inside of a JSON string. Escapes and surrogates are rare, and are left to the runtime. */
function writeText(bytes: Uint8Array, start: number, text: string, length: number): number {
  let at = start;
  for (let i = 0; i < length; i++) {
    const unit = unitAt(text, i);
    if (unit < 0x80 && unit >= 0x20 && unit !== QUOTE && unit !== BACKSLASH) bytes[at++] = unit;
    else if (unit < 0x80 || (unit & 0xf800) === 0xd800) {
      return start + encoder.encodeInto(JSON.stringify(text).slice(1, -1), bytes.subarray(start)).written;
    } else {
      if (unit < 0x800) bytes[at++] = 0xc0 | (unit >> 6);
      else {
        bytes[at++] = 0xe0 | (unit >> 12);
        bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
      }
      bytes[at++] = 0x80 | (unit & 0x3f);
    }
  }
  return at;
}
