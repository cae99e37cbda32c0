// A map between 16-bit numbers that lies in a stretch of a larger array, a key and a value in each slot. It is an
// ordered hash table (Amble and Knuth, 1974): the keys are scrambled and then sorted, so a search for one that is
// missing ends as soon as a search for one that is there.

/** No value is 0. */
export const ABSENT = 0;

const SLOT_SIZE = 2;
const LOAD = 0.8;
/** No search starts in this many cells at the end, which take the keys that others have pushed along. */
const SPARE_CELLS = 6;
const HIGHEST_KEY = 0xffff;

/** The factor is odd, so no two keys come out the same. */
function scramble(key: number): number {
  return Math.imul(key, 40503) & 0xffff;
}

function homeOf(scrambled: number, length: number): number {
  return (Math.imul(scrambled, Math.max(0, length - SPARE_CELLS)) >>> 17) << 1;
}

/** The value of a key in the map that takes `length` cells from `start` on, or `ABSENT`. */
export function lookUp(cells: Uint16Array, start: number, length: number, key: number): number {
  const wanted = scramble(key);
  for (let at = start + homeOf(wanted, length), end = start + length; at < end; at += SLOT_SIZE) {
    const found = cells[at];
    if (found >= wanted) return found === wanted ? cells[at + 1] : ABSENT;
  }
  return ABSENT;
}

/** The cells of a map. Their number depends on the keys alone. */
export function buildMap(entries: readonly (readonly [key: number, value: number])[]): number[] {
  const sorted = entries.map(([key, value]) => [scramble(key), value]).sort(([first], [second]) => first - second);
  for (let length = Math.floor(sorted.length / LOAD) * SLOT_SIZE; ; length += SLOT_SIZE) {
    const cells: number[] = [];
    for (const [key, value] of sorted) {
      while (cells.length < homeOf(key, length)) cells.push(HIGHEST_KEY, ABSENT);
      cells.push(key, value);
    }
    while (cells.length < length) cells.push(HIGHEST_KEY, ABSENT);
    if (cells.length === length) return cells;
  }
}
