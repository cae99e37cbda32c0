// The identical level holds the text's code points as differences, in BOCSU (Unicode Technical Note #6).
import { codePointAt, unitCount } from '../../text/strings.ts';
import type { KeyBytes } from './key-bytes.ts';

/** Trail bytes run from 3 to 255. */
const RADIX = 253;
const TWO_BYTE_REACH = 42 * RADIX + 41;
const THREE_BYTE_REACH = 3 * RADIX * RADIX + 3 * RADIX - 1;

/** By the number of trail bytes: the differences that fit, and the lead bytes that they count from. */
const FORMS = [
  { min: -80, max: 80, down: 0x81, up: 0x81 },
  { min: -TWO_BYTE_REACH - 1, max: TWO_BYTE_REACH, down: 0x31, up: 0xd2 },
  { min: -THREE_BYTE_REACH - 1, max: THREE_BYTE_REACH, down: 0x07, up: 0xfc },
  { min: -Infinity, max: Infinity, down: 0x04, up: 0xff },
];

export function writeIdenticalLevel(decomposed: string, key: KeyBytes): void {
  let previous = 0;
  for (let at = 0; at < decomposed.length; ) {
    const codePoint = codePointAt(decomposed, at);
    at += unitCount(codePoint);
    if (codePoint === 0xfffe) {
      key.push(2);
      previous = 0;
      continue;
    }
    // From the base of a Han character, two bytes reach all the others.
    const base = previous >= 0x4e00 && previous < 0xa000 ? 0x9fff - TWO_BYTE_REACH : (previous & ~0x7f) + 80;
    writeDifference(codePoint - base, key);
    previous = codePoint;
  }
}

function writeDifference(difference: number, key: KeyBytes): void {
  let trails = 0;
  while (difference < FORMS[trails].min || difference > FORMS[trails].max) trails++;
  let lead = difference < 0 ? FORMS[trails].down : FORMS[trails].up;
  let rest = difference;
  for (let unit = RADIX ** trails; unit >= 1; unit /= RADIX, lead = 3) {
    const digit = Math.floor(rest / unit);
    key.push(lead + digit);
    rest -= digit * unit;
  }
}
