import { rangeSet } from '../code-point-set.ts';
import { character, combine, type Expression, literal, repeat } from './expression.ts';

const ZERO = 0x30;

function digit(low: number, high: number): Expression {
  return character(rangeSet(ZERO + low, ZERO + high));
}

/** The numbers of a range, padded to a width, as a union of blocks such as `4[2-7][0-9][0-9]`. */
function paddedNumbers(low: number, high: number, width: number): Expression {
  const blocks: Expression[] = [];
  for (let from = low; from <= high; ) {
    let freeDigits = 0;
    let size = 1;
    for (; from % (size * 10) === 0 && from + size * 10 - 1 <= high && freeDigits + 1 < width; size *= 10) freeDigits++;
    const first = (from / size) % 10;
    const count = Math.min(10 - first, Math.floor((high + 1 - from) / size));
    const prefix = String(from)
      .padStart(width, '0')
      .slice(0, width - freeDigits - 1);
    const free = repeat(digit(0, 9), freeDigits, freeDigits);
    blocks.push(combine('sequence', [literal(prefix), digit(first, first + count - 1), free]));
    from += count * size;
  }
  return combine('union', blocks);
}

/** Decimal numbers from `low` to `high`: padded with zeros to `width`, or without one after any number of zeros. */
export function interval(low: number, high: number, width: number | undefined): Expression {
  const longest = String(high).length;
  if (width !== undefined) {
    const padding = repeat(digit(0, 0), width - longest, width - longest);
    return combine('sequence', [padding, paddedNumbers(low, high, longest)]);
  }
  const byLength: Expression[] = [];
  for (let length = String(low).length, from = low; length <= longest; from = 10 ** length++) {
    byLength.push(paddedNumbers(from, Math.min(high, 10 ** length - 1), length));
  }
  return combine('sequence', [repeat(digit(0, 0), 0, Infinity), combine('union', byLength)]);
}
