import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Word64 } from '../../../engine/text/murmur3.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const half = fc.oneof(fc.integer(), fc.constantFrom(0, 1, -1, 2 ** 31 - 1, -(2 ** 31)));
const whole = ({ high, low }) => (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);

test('adds and multiplies as 64-bit integers do', () => {
  const agrees = fc.property(half, half, half, half, (a, b, high, low) => {
    const [left, right] = [whole({ high: a, low: b }), whole({ high, low })];
    expect(whole(new Word64().set(a, b).add(high, low))).toBe(BigInt.asUintN(64, left + right));
    expect(whole(new Word64().set(a, b).multiply(high, low))).toBe(BigInt.asUintN(64, left * right));
  });
  fc.assert(agrees, fuzzRuns(1, 2000));
});
