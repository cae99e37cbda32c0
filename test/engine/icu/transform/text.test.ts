import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget, RUN_LIMITS } from '../../../../engine/budget.ts';
import { TransformText } from '../../../../engine/icu/transform/text.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';
import { refusalOf } from '../../../support/refusal.ts';

test('edits anywhere give what they give on a string', () => {
  const piece = fc.string({ unit: 'binary', maxLength: 60, size: 'max' });
  const property = fc.property(piece, fc.array(fc.tuple(fc.nat(), fc.nat(9), piece)), (first, edits) => {
    const text = new TransformText(first, new Budget());
    let expected = first;
    for (const [place, length, replacement] of edits) {
      const start = place % (expected.length + 1);
      const limit = Math.min(start + length, expected.length);
      expect(text.replace(start, limit, replacement)).toBe(replacement.length - (limit - start));
      expected = expected.slice(0, start) + replacement + expected.slice(limit);
      expect(text.slice(start >> 1, text.length)).toBe(expected.slice(start >> 1));
    }
    expect(text.toString()).toBe(expected);
  });
  fc.assert(property, fuzzRuns(7, 300));
});

test('either half of a pair gives its code point, also across an edit', () => {
  const text = new TransformText('x\udc00\udc00', new Budget());
  text.replace(0, 1, '\ud835');
  expect([0, 1, 2].map((index) => text.codePointAt(index))).toEqual([0x1d400, 0x1d400, 0xdc00]);
});

test('only growth is charged as text', () => {
  const text = new TransformText('abcdef', new Budget({ ...RUN_LIMITS, text: 2 }));
  text.replace(0, 6, '12345678');
  expect(refusalOf(() => text.replace(0, 0, '0'))).toContain('added characters');
});
