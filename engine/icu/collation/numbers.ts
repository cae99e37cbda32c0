// Numeric ordering: a run of digits becomes primaries that sort by its value, in ICU's encoding.
import { type Element, plainElement } from './elements.ts';

/** The lead byte that the root keeps for numbers. */
export const NUMBER_LEAD = 0x10;

/** The bytes 2 to 255. */
const RADIX = 254;
const MAX_DIGITS = 254;

/** Small numbers take one, two or three bytes; each size has its own share of the first byte's values. */
const FIRST_BYTES_BY_SIZE = [74, 40, 16];

export function emitNumber(digits: readonly number[], emit: (element: Element) => void): void {
  for (let start = 0; start < digits.length; start += MAX_DIGITS) {
    while (digits[start] === 0 && start < digits.length - 1) start++;
    const part = digits.slice(start, start + MAX_DIGITS);
    const bytes = smallNumber(part) ?? largeNumber(part);
    for (let at = 0; at < bytes.length; at += 3) {
      const [second, third = 0, fourth = 0] = bytes.slice(at, at + 3);
      emit(plainElement((NUMBER_LEAD << 24) | (second << 16) | (third << 8) | fourth));
    }
  }
}

function smallNumber(digits: readonly number[]): number[] | undefined {
  let value = digits.reduce((sum, digit) => sum * 10 + digit);
  let firstByte = 2;
  for (const [trailing, share] of FIRST_BYTES_BY_SIZE.entries()) {
    const capacity = share * RADIX ** trailing;
    if (value < capacity) {
      const bytes: number[] = [];
      for (; bytes.length < trailing; value = Math.floor(value / RADIX)) bytes.unshift(2 + (value % RADIX));
      return [firstByte + value, ...bytes];
    }
    value -= capacity;
    firstByte += share;
  }
  return undefined;
}

/** The count of digit pairs, then an odd byte for each. Final zeros are left out, and an even byte marks the last. */
function largeNumber(digits: readonly number[]): number[] {
  const pairs: number[] = [];
  for (let at = -(digits.length % 2); at < digits.length; at += 2) {
    pairs.push((at < 0 ? 0 : digits[at] * 10) + digits[at + 1]);
  }
  const significant = pairs.findLastIndex((pair) => pair !== 0);
  const bytes = pairs.slice(0, significant + 1).map((pair, index) => 2 * pair + (index === significant ? 10 : 11));
  return [128 + pairs.length, ...bytes];
}
