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
const ZERO = 0x30;

const encoder = new TextEncoder();
const scratch = lazy(() => new Uint8Array(SCRATCH_BYTES));

/** Eight bytes of fixed text, to be stored at once. No ASCII reads as NaN, which a double might not carry unchanged. */
const word = (text: string): number => new DataView(encoder.encode(text.padEnd(8)).buffer).getFloat64(0, true);

const [TOKEN_1, TOKEN_2] = ['},{"toke', 'n":"'].map(word);
const [START_1, START_2, START_3] = ['","start', '_offset"', ':'].map(word);
const [END_1, END_2] = [',"end_of', 'fset":'].map(word);

/** The UTF-8 of `JSON.stringify({ tokens })`, for at least one token. */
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
    const needed = at + FRAME_BYTES + (token.length + type.length) * MAX_BYTES_PER_UNIT;
    if (needed > bytes.length) {
      const larger = new Uint8Array(Math.max(needed, bytes.length * 2));
      larger.set(bytes.subarray(0, at));
      bytes = larger;
      view = new DataView(larger.buffer);
    }
    // A word may run past the end of its text; what follows writes over it.
    view.setFloat64(at, TOKEN_1, true);
    view.setFloat64(at + 8, TOKEN_2, true);
    at = writeText(bytes, at + 12, token);
    view.setFloat64(at, START_1, true);
    view.setFloat64(at + 8, START_2, true);
    view.setFloat64(at + 16, START_3, true);
    at = writeInteger(bytes, at + 17, start_offset);
    view.setFloat64(at, END_1, true);
    view.setFloat64(at + 8, END_2, true);
    at = writeInteger(bytes, at + 14, end_offset);
    if (type === lastType) {
      for (let i = 0; i < typeLength; i += 4) view.setInt32(at + i, view.getInt32(typeStart + i, true), true);
    } else {
      lastType = type;
      typeStart = at;
      typeLength = writeAscii(bytes, writeText(bytes, writeAscii(bytes, at, ',"type":"'), type), '","position":') - at;
    }
    at = writeInteger(bytes, at + typeLength, position);
    if (positionLength !== undefined) at = writeAscii(bytes, at, `,"positionLength":${positionLength}`);
  }
  writeAscii(bytes, 0, opening);
  at = writeAscii(bytes, at, '}]}');
  // A response may hold on to its bytes, so it never gets the shared buffer.
  return bytes === scratch() ? bytes.slice(0, at) : bytes.subarray(0, at);
}

function writeAscii(bytes: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}

function writeInteger(bytes: Uint8Array, at: number, value: number): number {
  if (value < 0 || value > 0x7fffffff) return writeAscii(bytes, at, String(value));
  let end = at + 1;
  for (let bound = 10; bound <= value; bound *= 10) end++;
  for (let i = end - 1, rest = value | 0; i >= at; i--) {
    const tens = (rest / 10) | 0;
    bytes[i] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return end;
}

/** The inside of a JSON string. Escapes and surrogates are rare, and are left to the runtime. */
function writeText(bytes: Uint8Array, start: number, text: string): number {
  let at = start;
  for (let i = 0, { length } = text; i < length; i++) {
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
