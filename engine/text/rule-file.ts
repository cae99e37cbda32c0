import { strictDecoder } from '../encoding.ts';
import { invalid, lacking, quote } from '../errors.ts';
import type { Decoder } from '../host.ts';

const LINE_END = /\r\n|[\r\n]/;
const BYTE_ORDER_MARK = /^\uFEFF+/;
export const SNIFFED_BYTES = 4096;
const BLOCK_BYTES = 16_384;
const STREAM = { stream: true };
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/**
 * The text of a rule file. A byte-order mark decides its encoding, then `charset`, then the look of UTF-16;
 * all else must be UTF-8. Nothing is guessed, so a file in a legacy code page is refused at its first bad line.
 */
export function decodeRuleFile(bytes: Uint8Array, path: string, charset?: string): string {
  return decodeText(bytes, `file ${quote(path)}`, charset, path);
}

/** Refuses what `decodeRuleFile` does, without ever holding a sound file as text. */
export function checkRuleFile(bytes: Uint8Array, path: string, charset?: string): void {
  const subject = `file ${quote(path)}`;
  const decoder = decoderFor(bytes, subject, charset);
  if (!decodesCleanly(bytes, decoder)) decodeText(bytes, subject, charset);
}

/** Decodes any text that people save or send, as a rule file is. Refusals call it `subject`, and lie in `file`. */
export function decodeText(bytes: Uint8Array, subject: string, charset?: string, file?: string): string {
  const decoder = decoderFor(bytes, subject, charset);
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    const readable = readablePrefix(bytes, decoder.encoding);
    const line = lineNumberAt(readable, readable.length);
    throw lacking('charset', `${subject} is not valid ${decoder.encoding} at line ${line}`, { line, file });
  }
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    const line = lineNumberAt(text, nul);
    const fault = `${subject} has a NUL at line ${line}, so it is not ${decoder.encoding} text`;
    throw lacking('charset', fault, { line, file });
  }
  return text.replace(BYTE_ORDER_MARK, '');
}

/** For a text whose lines are known to be few. An array of a file's lines can take eight times the file. */
export function splitLines(text: string): string[] {
  return text.split(LINE_END);
}

/** The lines that `splitLines` gives, one at a time. */
export function* eachLine(text: string): Generator<string, void> {
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit !== LINE_FEED && unit !== CARRIAGE_RETURN) continue;
    yield text.slice(start, i);
    if (unit === CARRIAGE_RETURN && text.charCodeAt(i + 1) === LINE_FEED) i++;
    start = i + 1;
  }
  yield text.slice(start);
}

/** Counted from 1. */
export function lineNumberAt(text: string, index: number): number {
  let count = 0;
  for (const _ of eachLine(text.slice(0, index))) count++;
  return count;
}

/** The text with one line replaced, or as it is if it has no such line. */
export function withLineAs(text: string, line: number, replacement: string): string {
  let start = 0;
  let number = 0;
  for (const { length } of eachLine(text)) {
    if (++number === line) return text.slice(0, start) + replacement + text.slice(start + length);
    start += length + (text.startsWith('\r\n', start + length) ? 2 : 1);
  }
  return text;
}

/** For bytes that come in pieces: the first `SNIFFED_BYTES` of them decide. */
export function decoderFor(bytes: Uint8Array, subject: string, charset: string | undefined): Decoder {
  const label = markedEncoding(bytes) ?? charset ?? unmarkedUtf16(bytes) ?? 'utf-8';
  const decoder = strictDecoder(label);
  if (!decoder) throw invalid(`unknown charset ${quote(label)} for ${subject}; try windows-1252 or shift_jis`);
  return decoder;
}

function decodesCleanly(bytes: Uint8Array, decoder: Decoder): boolean {
  try {
    for (let start = 0; start < bytes.length; start += BLOCK_BYTES)
      if (decoder.decode(bytes.subarray(start, start + BLOCK_BYTES), STREAM).includes('\0')) return false;
    return !decoder.decode().includes('\0');
  } catch {
    return false;
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return undefined;
}

/** Text has no NUL, but ASCII in UTF-16 has one beside each character, and its side gives the byte order. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 !== 0) return undefined;
  let littleEndian = 0;
  let bigEndian = 0;
  for (let i = 0; i < Math.min(bytes.length, SNIFFED_BYTES); i += 2) {
    if (bytes[i + 1] === 0 && bytes[i] !== 0) littleEndian++;
    if (bytes[i] === 0 && bytes[i + 1] !== 0) bigEndian++;
  }
  // A stray NUL in a long UTF-8 file is a fault to report, and no sign of UTF-16.
  if (Math.max(littleEndian, bigEndian) * 64 <= Math.min(bytes.length, SNIFFED_BYTES)) return undefined;
  // Nor is a lone one in a short file, unless it belongs to the line end that closes the file.
  const endsLine = bytes.at(littleEndian > 0 ? -2 : -1) === LINE_FEED && bytes.at(littleEndian > 0 ? -1 : -2) === 0;
  if (littleEndian + bigEndian === 1 && bytes.length > 2 && !endsLine) return undefined;
  return littleEndian >= bigEndian ? 'utf-16le' : 'utf-16be';
}

/** The text before the first malformed byte. A decoder does not say where it failed, so its block is fed again bytewise. */
function readablePrefix(bytes: Uint8Array, encoding: string): string {
  const readableLength = (bytewiseFrom: number): number => {
    const decoder = strictDecoder(encoding) as Decoder;
    let start = 0;
    try {
      while (start < bytes.length) {
        const end = start + (start < bytewiseFrom ? BLOCK_BYTES : 1);
        decoder.decode(bytes.subarray(start, end), STREAM);
        start = end;
      }
    } catch {
      // `start` is the answer.
    }
    return start;
  };
  const length = readableLength(readableLength(bytes.length));
  return (strictDecoder(encoding) as Decoder).decode(bytes.subarray(0, length), STREAM);
}
