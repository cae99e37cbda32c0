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
      continue;
    }
    const trailing = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    const end = at + trailing;
    if (lead < 0xc2 || lead > 0xf4 || end > length) return -1;
    let codePoint = lead & (0x3f >> trailing);
    while (at < end) {
      const bits = bytes[at++] ^ 0x80;
      if (bits > 0x3f) return -1;
      codePoint = (codePoint << 6) | bits;
    }
    if (trailing === 3) {
      if (codePoint < 0x10000 || codePoint > 0x10ffff) return -1;
      units[count++] = 0xd7c0 + (codePoint >> 10);
      units[count++] = 0xdc00 | (codePoint & 0x3ff);
    } else {
      if (trailing === 2 && (codePoint < 0x800 || (codePoint & 0xf800) === 0xd800)) return -1;
      units[count++] = codePoint;
    }
  }
  return count;
}
