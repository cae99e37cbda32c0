import { type Decoder, host } from './host.ts';

const utf8Encoder = new host.TextEncoder();
const utf8Decoder = new host.TextDecoder('utf-8', { fatal: false, ignoreBOM: true });
const utf16Decoder = new host.TextDecoder('utf-16le', { fatal: false, ignoreBOM: true });

/** A lone surrogate becomes U+FFFD, as it does in Lucene's terms. */
export function encodeUtf8(text: string): Uint8Array<ArrayBuffer> {
  return utf8Encoder.encode(text);
}

export function decodeUtf8(bytes: Uint8Array): string {
  return utf8Decoder.decode(bytes);
}

/** Well-formed UTF-16 code units as a string. */
export function decodeUtf16(units: Uint16Array): string {
  return utf16Decoder.decode(new Uint8Array(units.buffer, units.byteOffset, units.byteLength));
}

/** A decoder that throws on malformed bytes, or undefined when the host does not know the charset. */
export function strictDecoder(charset: string): Decoder | undefined {
  try {
    return new host.TextDecoder(charset, { fatal: true, ignoreBOM: true });
  } catch {
    return undefined;
  }
}
