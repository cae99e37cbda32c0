// The WHATWG Encoding API is the one thing beyond ECMAScript that the engine takes from its host.
// Workers, Node and browsers all have it, and only this file touches it.

export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

const host = globalThis as unknown as {
  TextDecoder: new (label: string, options: { fatal: boolean; ignoreBOM: boolean }) => Decoder;
  TextEncoder: new () => { encode(text: string): Uint8Array<ArrayBuffer> };
};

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
