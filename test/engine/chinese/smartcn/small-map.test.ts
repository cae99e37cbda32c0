import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ABSENT, buildMap, lookUp } from '../../../../engine/chinese/smartcn/small-map.ts';
import { fuzzRuns } from '../../../support/fuzz.ts';

const ALL_KEYS = Array.from({ length: 0x10000 }, (_, key) => key);

test('a map holds its own keys and no others, whatever lies beside it', () => {
  const keys = fc.uniqueArray(fc.nat(0xffff), { maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(keys, fc.nat(0xffff), (own, other) => {
      const map = buildMap(own.map((key, i) => [key, i + 1]));
      const neighbour = buildMap([[other, 0xffff]]);
      const cells = Uint16Array.from([...neighbour, ...map, ...neighbour]);
      const found = [...own, other].map((key) => lookUp(cells, neighbour.length, map.length, key));
      expect(found).toEqual([...own, other].map((key) => (own.includes(key) ? own.indexOf(key) + 1 : ABSENT)));
    }),
    fuzzRuns(41),
  );
});

test('every key can be held, even the one that marks a free slot', () => {
  const lost = ALL_KEYS.filter((key) => {
    const cells = Uint16Array.from(buildMap([[key, 7]]));
    return lookUp(cells, 0, cells.length, key) !== 7;
  });
  expect(lost).toEqual([]);
});
