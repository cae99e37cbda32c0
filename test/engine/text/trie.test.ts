import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildTrie, longestMatch, lookUp, NONE, startsKey } from '../../../engine/text/trie.ts';
import { fuzzRuns } from '../../support/fuzz.ts';

const word = fc.string({ unit: fc.constantFrom('a', 'b', '\0', '森', '\ud83d', '\uffff'), maxLength: 4 });
const entries = fc.array(word, { maxLength: 40 }).map((keys) => new Map(keys.map((key, value) => [key, value])));
const check = (predicate) => fc.assert(fc.property(entries, word, predicate), fuzzRuns(1, 300));

test('holds its keys and no others', () => {
  check((map, other) => {
    const trie = buildTrie(map);
    for (const key of [...map.keys(), other]) expect(lookUp(trie, key)).toBe(map.get(key) ?? NONE);
  });
});

test('finds the longest key at a place', () => {
  check((map, text) => {
    const matching = [...map.keys()].filter((key) => key !== '' && text.startsWith(key));
    const key = matching.sort().at(-1);
    expect(longestMatch(buildTrie(map), `-${text}`, 1)).toMatchObject({
      value: map.get(key) ?? NONE,
      end: 1 + (key?.length ?? 0),
    });
  });
});

test('knows the units that start a key', () => {
  check((map, text) => {
    const first = `${text}a`[0];
    expect(startsKey(buildTrie(map), first.charCodeAt(0))).toBe([...map.keys()].some((key) => key[0] === first));
  });
});

test('says how far a failed match went', () => {
  const trie = buildTrie(
    new Map([
      ['fir', 0],
      ['firewood', 1],
    ]),
  );
  expect(longestMatch(trie, 'fireworks', 0)).toEqual({ value: 0, end: 3, walked: 7 });
});
