const BMP_SIZE = 0x10000;

/** Decodes the generated form of a list of integers: base 36, with a space between them. */
export function decodeIntegers(encoded: string): Int32Array {
  return Int32Array.from(encoded.split(' '), (digits) => Number.parseInt(digits, 36));
}

/** A small number for every code point: one load in the BMP, and a binary search beyond it. */
export class CodePointTable {
  /** For hot loops, which may index it with a UTF-16 unit. */
  readonly bmp = new Uint8Array(BMP_SIZE);
  readonly #starts: Int32Array;
  readonly #values: Uint8Array;

  /** `runs` is the generated form: a length and a value for each run, from U+0000 on. */
  constructor(runs: string) {
    const numbers = decodeIntegers(runs);
    this.#starts = new Int32Array(numbers.length / 2);
    this.#values = new Uint8Array(numbers.length / 2);
    for (let run = 0, start = 0; run < this.#starts.length; start += numbers[2 * run++]) {
      this.#starts[run] = start;
      this.#values[run] = numbers[2 * run + 1];
      this.bmp.fill(this.#values[run], start, start + numbers[2 * run]);
    }
  }

  get(codePoint: number): number {
    if (codePoint < BMP_SIZE) return this.bmp[codePoint];
    let low = 0;
    let high = this.#starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.#starts[middle] <= codePoint) low = middle;
      else high = middle;
    }
    return this.#values[low];
  }

  /** The code points whose value passes the test, as sorted boundaries: start, end (exclusive), start, end… */
  ranges(test: (value: number) => boolean): number[] {
    const boundaries: number[] = [];
    this.#values.forEach((value, run) => {
      if (test(value) !== (boundaries.length % 2 === 1)) boundaries.push(this.#starts[run]);
    });
    if (boundaries.length % 2 === 1) boundaries.push(0x110000);
    return boundaries;
  }
}
