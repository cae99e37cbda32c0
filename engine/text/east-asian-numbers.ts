// Numbers as Japanese and Korean write them: digits, multiplied by units. 3万2千5 is 3×10⁴ + 2×10³ + 5.
import { decodeUtf8 } from '../encoding.ts';

/** A language's own numerals. Arabic digits, of either width, count in all of them. */
export interface Numerals {
  /** From zero to nine. */
  readonly digits: string;
  /** Ten, a hundred and a thousand, and then the first five powers of ten thousand. */
  readonly units: string;
}

const UNIT_POWERS = [1, 2, 3, 4, 8, 12, 16, 20];
/** From this power on, a unit multiplies a whole section, with the smaller units in it. */
const SECTION_POWER = 4;
/** The places that units and carries can add to a number. */
const HEADROOM = 32;

const ZERO = 0x30;
const FULL_WIDTH_ZERO = 0xff10;

const isPoint = (character: string): boolean => character === '.' || character === '．';
const isComma = (character: string): boolean => character === ',' || character === '，';

/** Or -1. */
function digitOf(character: string, { digits }: Numerals): number {
  const unit = character.charCodeAt(0);
  const value = unit - (unit >= FULL_WIDTH_ZERO ? FULL_WIDTH_ZERO : ZERO);
  return value >= 0 && value <= 9 ? value : digits.indexOf(character);
}

/** Or 0. */
function powerOf(character: string, { units }: Numerals): number {
  const index = units.indexOf(character);
  return index < 0 ? 0 : UNIT_POWERS[index];
}

/** Whether the text has nothing but digits and units. */
export function isNumeral(text: string, numerals: Numerals): boolean {
  for (const character of text)
    if (digitOf(character, numerals) < 0 && powerOf(character, numerals) === 0) return false;
  return true;
}

/** Whether the text has nothing but decimal points and commas. */
export function isNumberPunctuation(text: string): boolean {
  for (const character of text) if (!isPoint(character) && !isComma(character)) return false;
  return true;
}

/** An exact sum, kept as one byte for each decimal place, so that its cost is linear where BigInt's is not. */
class DecimalSum {
  /** The highest place comes first. */
  readonly #places: Uint8Array;
  readonly #ones: number;

  constructor(maxDigits: number) {
    this.#ones = maxDigits + HEADROOM;
    this.#places = new Uint8Array(this.#ones + 1 + maxDigits);
  }

  add(digit: number, power: number): void {
    for (let index = this.#ones - power, carry = digit; carry > 0; index--) {
      const total = this.#places[index] + carry;
      this.#places[index] = total % 10;
      carry = total >= 10 ? 1 : 0;
    }
  }

  toString(): string {
    const places = this.#places;
    const point = this.#ones + 1;
    let start = 0;
    let end = places.length;
    while (start < this.#ones && places[start] === 0) start++;
    while (end > point && places[end - 1] === 0) end--;
    const write = (from: number, to: number) => decodeUtf8(places.subarray(from, to).map((digit) => ZERO + digit));
    return end > point ? `${write(start, point)}.${write(point, end)}` : write(start, point);
  }
}

/** Adds plain digits, times a power of ten. False when they are malformed: two points, or a point alone. */
function addDigits(sum: DecimalSum, digits: string, power: number, numerals: Numerals): boolean {
  const point = digits.search(/[.．]/);
  let place = power + (point < 0 ? digits.length : point);
  for (let i = 0; i < digits.length; i++) {
    if (i === point) continue;
    if (isPoint(digits[i])) return false;
    sum.add(digitOf(digits[i], numerals), --place);
  }
  return point < 0 || digits.length > 1;
}

/**
 * The value of numerals and their punctuation in plain decimal digits, or undefined when they make no number.
 * Units may come in any order and repeat, and commas mean nothing wherever they stand.
 */
export function readNumber(written: string, numerals: Numerals): string | undefined {
  const text = written.replace(/[,，]/g, '');
  if (text === '') return undefined;
  const sum = new DecimalSum(text.length);

  // Read backwards, each run of digits comes after the units that multiply it.
  let sectionPower = 0;
  let smallPower = 0;
  let digitsEnd = text.length;
  for (let i = text.length - 1; i >= -1; i--) {
    // The start of the text bounds a section, as a large unit does.
    const power = i < 0 ? SECTION_POWER : powerOf(text[i], numerals);
    if (power === 0) continue;
    const endsSection = power >= SECTION_POWER;
    if (i + 1 < digitsEnd) {
      if (!addDigits(sum, text.slice(i + 1, digitsEnd), sectionPower + smallPower, numerals)) return undefined;
    } else if (smallPower > 0 || (sectionPower > 0 && endsSection)) {
      // A unit with nothing to multiply stands for itself.
      sum.add(1, sectionPower + smallPower);
    }
    if (endsSection) sectionPower = power;
    smallPower = endsSection ? 0 : power;
    digitsEnd = i;
  }
  return sum.toString();
}
