// The lines of .aff and .dic files. Real ones have stray bytes in comments, so a malformed byte is U+FFFD and no fault.
import { badRule, type Rule } from '../../component/rules.ts';
import { decodeUtf16 } from '../../encoding.ts';
import { AnalysisError, invalid, isOverLimit, quote } from '../../errors.ts';
import { type Decoder, host } from '../../host.ts';
import { splitLines } from '../../text/rule-file.ts';

export interface SourceFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface Charset {
  readonly isLatin1: boolean;
  decode(bytes: Uint8Array): string;
}

const BLOCK_BYTES = 1 << 15;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const FIRST_GRAPHIC_BYTE = 0xa0;

/** The charset that an affix file names with `SET`. */
export function charsetNamed(name: string): Charset {
  const label = name.replace(/^microsoft-/, '').replace(/^TIS620-2533$/, 'tis-620');
  const decoder = decoderFor(label) ?? decoderFor(label.replaceAll('_', '-'));
  if (!decoder || decoder.encoding.startsWith('utf-16')) {
    throw invalid(`the encoding ${quote(name)} is not supported; convert the files to UTF-8`);
  }
  if (!/^(iso|latin|tis)/i.test(label) || !decoder.encoding.startsWith('windows-')) {
    return { isLatin1: false, decode: (bytes) => decoder.decode(bytes) };
  }
  // The web reads some ISO charsets as their Windows supersets, which have letters where ISO has controls.
  const units = Uint16Array.from({ length: 0x100 }, (_, byte) =>
    byte < FIRST_GRAPHIC_BYTE ? byte : decoder.decode(Uint8Array.of(byte)).charCodeAt(0),
  );
  return { isLatin1: decoder.encoding === 'windows-1252', decode: (bytes) => decodeBy(units, bytes) };
}

function decoderFor(label: string): Decoder | undefined {
  try {
    return new host.TextDecoder(label, { fatal: false, ignoreBOM: true });
  } catch {
    return undefined;
  }
}

function decodeBy(table: Uint16Array, bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) units[i] = table[bytes[i]];
  return decodeUtf16(units);
}

/** Decodes a block at a time, so that a large file never stands in memory as text. */
export function* linesOf({ path, bytes }: SourceFile, charset: Charset): Generator<Rule, void> {
  const hasByteOrderMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  let line = 0;
  for (let start = hasByteOrderMark ? 3 : 0; start < bytes.length; ) {
    let end = start + BLOCK_BYTES;
    while (end < bytes.length && !endsLine(bytes, end - 1)) end++;
    const texts = splitLines(charset.decode(bytes.subarray(start, end)));
    if (texts.at(-1) === '') texts.pop();
    for (const text of texts) yield { text, line: ++line, path };
    start = end;
  }
}

function endsLine(bytes: Uint8Array, index: number): boolean {
  return bytes[index] === LINE_FEED || (bytes[index] === CARRIAGE_RETURN && bytes[index + 1] !== LINE_FEED);
}

/** Adds the file and line to a refusal. Limits and other errors pass unchanged. */
export function atLine(line: Rule, error: unknown): unknown {
  return error instanceof AnalysisError && !isOverLimit(error) ? badRule(line, error.message) : error;
}
