import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  CodePointLookup,
  complement,
  contains,
  difference,
  intersection,
  rangeSet,
  setOf,
  union,
  unionOf,
} from '../../../engine/text/code-point-set.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const EDGES = [0, 0x20, 0x100, 0xd800, 0x10000, 0x10ffff];
const POINTS = EDGES.flatMap((edge) => [-33, -2, -1, 0, 1, 31, 32].map((step) => edge + step)).filter(
  (point) => point >= 0 && point <= 0x10ffff,
);
const point = fc.constantFrom(...POINTS);
const ranges = fc.array(fc.tuple(point, point), { maxLength: 6 });
const build = (pairs) => unionOf(pairs.map(([first, last]) => rangeSet(first, last)));
const covers = (pairs, codePoint) => pairs.some(([first, last]) => first <= codePoint && codePoint <= last);

test('joins ranges that touch', () => {
  expect(setOf([5, 3, 4, 9, 3])).toEqual([3, 6, 9, 10]);
});

test('combines sets as their members say', () => {
  const property = fc.property(ranges, ranges, (left, right) => {
    const [a, b] = [build(left), build(right)];
    for (const [set, holds] of [
      [union(a, b), (x, y) => x || y],
      [intersection(a, b), (x, y) => x && y],
      [difference(a, b), (x, y) => x && !y],
      [complement(a), (x) => !x],
    ]) {
      const expected = POINTS.filter((each) => holds(covers(left, each), covers(right, each)));
      const lookup = new CodePointLookup(set);
      expect(POINTS.filter((each) => contains(set, each))).toEqual(expected);
      expect(POINTS.filter((each) => lookup.has(each))).toEqual(expected);
      expect(set.every((boundary, i) => i === 0 || boundary > set[i - 1])).toBe(true);
    }
  });
  fc.assert(property, fuzzRuns(1, 200));
});
