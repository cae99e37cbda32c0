// The runtime's decoder is quick on ASCII, but takes 8 to 12 ns a byte once a text holds anything else. It reads UTF-16
// much faster, so a page goes by way of that.
import { decodeUtf16 } from '../../engine/encoding.ts';
import { lazy } from '../../engine/lazy.ts';

/** With fewer, the detour saves nothing. */
const MIN_BYTES = 512;
const MAX_BYTES = 64 * 1024;
const BYTE_ORDER_MARK = 0xfeff;

const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: false });
const scratch = lazy(() => new Uint16Array(MAX_BYTES));

/** The text without its byte order mark, or undefined when the bytes are not UTF-8. */
export function readUtf8(bytes: Uint8Array): string | undefined {
  if (bytes.length >= MIN_BYTES && bytes.length <= MAX_BYTES) {
    const units = scratch();
    const length = transcode(bytes, units);
    if (length < 0) return undefined;
    const isAscii = length === bytes.length;
    if (!isAscii) return decodeUtf16(units.subarray(units[0] === BYTE_ORDER_MARK ? 1 : 0, length));
  }
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Gives the number of units written, or -1 at a sequence that RFC 3629 forbids. */
function transcode(bytes: Uint8Array, units: Uint16Array): number {
  let count = 0;
  for (let at = 0, { length } = bytes; at < length; ) {
    const lead = bytes[at++];
    if (lead < 0x80) {
      units[count++] = lead;
    } else if (lead < 0xe0) {
      const unit = ((lead & 0x1f) << 6) | trailingBits(bytes, at++);
      if (lead < 0xc2 || unit < 0) return -1;
      units[count++] = unit;
    } else if (lead < 0xf0) {
      const unit = ((lead & 0x0f) << 12) | (trailingBits(bytes, at++) << 6) | trailingBits(bytes, at++);
      if (unit < 0x800 || (unit & 0xf800) === 0xd800) return -1;
      units[count++] = unit;
    } else {
      let codePoint = lead & 0x0f;
      for (let i = 0; i < 3; i++) codePoint = (codePoint << 6) | trailingBits(bytes, at++);
      if (codePoint < 0x10000 || codePoint > 0x10ffff) return -1;
      units[count++] = 0xd7c0 + (codePoint >> 10);
      units[count++] = 0xdc00 | (codePoint & 0x3ff);
    }
  }
  return count;
}

/** The six bits of a continuation byte. Anything else gives -1, which makes the whole code point negative. */
function trailingBits(bytes: Uint8Array, at: number): number {
  const bits = at < bytes.length ? bytes[at] ^ 0x80 : 0xff;
  return bits < 0x40 ? bits : -1;
}
