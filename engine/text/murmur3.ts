// Austin Appleby's MurmurHash3, in its x64 128-bit form with seed 0.
import { unitAt } from './code-units.ts';

/** A 64-bit integer in two signed halves, changed in place, since BigInt would allocate at every step. */
export class Word64 {
  high = 0;
  low = 0;

  set(high: number, low: number): this {
    this.high = high | 0;
    this.low = low | 0;
    return this;
  }

  add(high: number, low: number): this {
    const sum = (this.low + low) | 0;
    return this.set(this.high + high + (sum >>> 0 < low >>> 0 ? 1 : 0), sum);
  }

  xor(high: number, low: number): this {
    return this.set(this.high ^ high, this.low ^ low);
  }

  multiply(high: number, low: number): this {
    const product = Math.imul(this.low, low);
    // The double is off by at most 2^11, so with the exact low half taken away it rounds to the exact high half.
    const carry = ((this.low >>> 0) * (low >>> 0) - (product >>> 0)) / 2 ** 32 + 0.5;
    return this.set((carry | 0) + Math.imul(this.high, low) + Math.imul(this.low, high), product);
  }

  /** By 1 to 31 bits. */
  rotateLeft(bits: number): this {
    const { high, low } = this;
    return this.set((high << bits) | (low >>> (32 - bits)), (low << bits) | (high >>> (32 - bits)));
  }
}

const first = new Word64();
const second = new Word64();
const block = new Word64();

/** Hashes the text's UTF-16LE bytes. Writes four numbers at `at`: the high and low halves of h1, then those of h2. */
export function murmur3(text: string, output: Int32Array, at: number): void {
  const { length } = text;
  first.set(0, 0);
  second.set(0, 0);
  for (let i = 0; i < length; i += 8) {
    // The last block is padded with zeros, and is not stirred in if it is short.
    const whole = i + 8 <= length;
    readBlock(text, i, length).multiply(0x87c37b91, 0x114253d5).rotateLeft(31).multiply(0x4cf5ad43, 0x2745937f);
    first.xor(block.high, block.low);
    if (whole) first.rotateLeft(27).add(second.high, second.low).multiply(0, 5).add(0, 0x52dce729);

    readBlock(text, i + 4, length).multiply(0x4cf5ad43, 0x2745937f);
    // Swapping the halves makes this a rotation by 33.
    block.set(block.low, block.high).rotateLeft(1).multiply(0x87c37b91, 0x114253d5);
    second.xor(block.high, block.low);
    if (whole) second.rotateLeft(31).add(first.high, first.low).multiply(0, 5).add(0, 0x38495ab5);
  }
  first.xor(0, length * 2);
  second.xor(0, length * 2);
  addAcross();
  avalanche(first);
  avalanche(second);
  addAcross();
  output[at] = first.high;
  output[at + 1] = first.low;
  output[at + 2] = second.high;
  output[at + 3] = second.low;
}

function readBlock(text: string, index: number, length: number): Word64 {
  return block.set(readPair(text, index + 2, length), readPair(text, index, length));
}

function readPair(text: string, index: number, length: number): number {
  if (index >= length) return 0;
  return unitAt(text, index) | (index + 1 < length ? unitAt(text, index + 1) << 16 : 0);
}

function addAcross(): void {
  first.add(second.high, second.low);
  second.add(first.high, first.low);
}

function avalanche(word: Word64): void {
  word.xor(0, word.high >>> 1).multiply(0xff51afd7, 0xed558ccd);
  word.xor(0, word.high >>> 1).multiply(0xc4ceb9fe, 0x1a85ec53);
  word.xor(0, word.high >>> 1);
}
