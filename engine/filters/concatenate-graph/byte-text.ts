// The reference joins terms as UTF-8, which decides the order of paths. Here such bytes are strings, a unit to a byte.
import { encodeUtf8 } from '../../encoding.ts';

const NON_ASCII = /[\u0080-\uffff]/;
const UNITS_PER_CALL = 4096;

export function toByteText(text: string): string {
  return NON_ASCII.test(text) ? textOf(encodeUtf8(text)) : text;
}

/** A quirk: a separator counts as a whole unit in the order of paths, but only its low byte is written. */
export function lowByte(separator: string): string {
  return separator && String.fromCharCode(separator.charCodeAt(0) & 0xff);
}

/** A quirk: the bytes are decoded without a check, so a separator beyond ASCII may swallow what follows it. */
export function fromByteText(bytes: string): string {
  if (!NON_ASCII.test(bytes)) return bytes;
  // A sequence that is cut short may give two units for one byte.
  const units = new Uint16Array(bytes.length + 1);
  let length = 0;
  for (let i = 0; i < bytes.length; ) {
    const lead = bytes.charCodeAt(i++);
    const following = lead < 0xc0 ? 0 : Math.min(3, Math.clz32(~lead << 24) - 1);
    let value = following === 0 ? lead : lead & (0x3f >> following);
    for (const end = i + following; i < end; i++) value = (value << 6) | (bytes.charCodeAt(i) & 0x3f);
    if (value > 0xffff) units[length++] = 0xd7c0 + (value >> 10);
    units[length++] = value > 0xffff ? 0xdc00 + (value & 0x3ff) : value;
  }
  return textOf(units.subarray(0, length));
}

function textOf(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let i = 0; i < units.length; i += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(i, i + UNITS_PER_CALL));
  }
  return text;
}
