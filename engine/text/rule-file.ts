import { strictDecoder } from '../encoding.ts';
import { invalid, quote } from '../errors.ts';
import type { Decoder } from '../host.ts';

const LINE_END = /\r\n|[\r\n]/;
const BYTE_ORDER_MARK = /^\uFEFF+/;
const SNIFFED_BYTES = 4096;
const MEND = 'save it as UTF-8, or name its encoding with [charset]';

/**
 * The text of a rule file. A byte-order mark decides its encoding, then `charset`, then the look of UTF-16;
 * all else must be UTF-8. Nothing is guessed, so a file in a legacy code page is refused at its first bad line.
 */
export function decodeRuleFile(bytes: Uint8Array, path: string, charset?: string): string {
  return decodeText(bytes, `file ${quote(path)}`, charset);
}

/** The same for any text that people save or send. Refusals call it `subject`. */
export function decodeText(bytes: Uint8Array, subject: string, charset?: string): string {
  const label = markedEncoding(bytes) ?? charset ?? unmarkedUtf16(bytes) ?? 'utf-8';
  const decoder = strictDecoder(label);
  if (!decoder) throw invalid(`unknown charset ${quote(label)} for ${subject}; try windows-1252 or shift_jis`);

  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    const line = splitLines(readablePrefix(bytes, label)).length;
    throw invalid(`${subject} is not valid ${decoder.encoding} at line ${line}; ${MEND}`, { line });
  }
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    const line = splitLines(text.slice(0, nul)).length;
    throw invalid(`${subject} has a NUL at line ${line}, so it is not ${decoder.encoding} text; ${MEND}`, {
      line,
    });
  }
  return text.replace(BYTE_ORDER_MARK, '');
}

export function splitLines(text: string): string[] {
  return text.split(LINE_END);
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
  return littleEndian >= bigEndian ? 'utf-16le' : 'utf-16be';
}

/** The text before the first malformed byte, found by bisection since a decoder does not say where it failed. */
function readablePrefix(bytes: Uint8Array, label: string): string {
  let text = '';
  let good = 0;
  let bad = bytes.length + 1;
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    try {
      text = (strictDecoder(label) as Decoder).decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}
