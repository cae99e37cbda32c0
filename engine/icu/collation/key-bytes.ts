import type { Budget } from '../../budget.ts';

/** A growing string of bytes, which one key after another reuses. */
export class KeyBytes {
  bytes = new Uint8Array(64);
  length = 0;
  readonly #budget: Budget;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  push(byte: number): void {
    if (this.length === this.bytes.length) {
      this.#budget.makeText(this.length / 2);
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = byte;
  }

  /** A weight that is left-aligned in 32 bits, without the zeros that pad it. */
  pushWeight(weight: number): void {
    for (let rest = weight | 0; rest !== 0; rest <<= 8) this.push(rest >>> 24);
  }
}

/**
 * The bytes that stand for runs of a level's common weight (UTS #10, 9.1.4). A run counts up from `low` before a lower
 * weight or the end, and down from `high` before a higher weight. Each `middle` stands for a full stretch of it.
 */
export interface RunCode {
  readonly low: number;
  readonly middle: number;
  readonly high: number;
  readonly stretch: number;
}

export function runCode(low: number, high: number): RunCode {
  return { low, middle: (low + high) / 2, high, stretch: (high - low) / 2 + 1 };
}

/** One level of a key. */
export class Level extends KeyBytes {
  readonly #code: RunCode;
  #run = 0;

  constructor(code: RunCode, budget: Budget) {
    super(budget);
    this.#code = code;
  }

  addCommon(): void {
    this.#run++;
  }

  /** Any weight but the common one, left-aligned in 32 bits. */
  add(weight: number): void {
    this.endRun(weight >>> 24 >= this.#code.low);
    this.pushWeight(weight);
  }

  endRun(beforeHigher = false): void {
    if (this.#run === 0) return;
    const { low, middle, high, stretch } = this.#code;
    let rest = this.#run - 1;
    for (; rest >= stretch; rest -= stretch) this.push(middle);
    this.push(beforeHigher ? high - rest : low + rest);
    this.#run = 0;
  }

  /** Ends the level. With `dropsAllCommon`, one that holds only common weights is left empty. */
  close(dropsAllCommon = false): void {
    if (dropsAllCommon && this.length === 0) this.#run = 0;
    this.endRun();
  }
}

/** Bytes as text that sorts as they do: 15 bits to a character, in the form of Lucene's IndexableBinaryStringTools. */
export function keyText({ bytes, length }: KeyBytes): string {
  let text = '';
  let units: number[] = [];
  let pending = 0;
  let bits = 0;
  for (let i = 0; i < length; i++) {
    pending = (pending << 8) | bytes[i];
    bits += 8;
    if (bits < 15) continue;
    bits -= 15;
    units.push(pending >>> bits);
    pending &= (1 << bits) - 1;
    if (units.length < 4096) continue;
    text += String.fromCharCode(...units);
    units = [];
  }
  if (bits > 0) units.push(pending << (15 - bits));
  // The last character tells whether the one before it holds a whole byte.
  units.push(bits > 0 && bits < 8 ? 0 : 1);
  return text + String.fromCharCode(...units);
}
