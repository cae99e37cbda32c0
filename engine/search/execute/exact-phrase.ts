import type { PhraseQuery } from '../query.ts';

/** How often a phrase stands in a document, given the positions there of each of its places. */
export type PhraseCounter = (positions: readonly ArrayLike<number>[]) => number;

/** Counts the occurrences of the first place that all the others follow at their distances. */
export function exactCounter(places: PhraseQuery['places']): PhraseCounter {
  const cursors = new Int32Array(places.length);
  const fits = (positions: readonly ArrayLike<number>[], start: number): boolean => {
    for (let place = 1; place < places.length; place++) {
      const list = positions[place];
      const wanted = start + places[place].position;
      while (cursors[place] < list.length && list[cursors[place]] < wanted) cursors[place]++;
      if (list[cursors[place]] !== wanted) return false;
    }
    return true;
  };
  return (positions) => {
    cursors.fill(0);
    const [leads] = positions;
    let count = 0;
    for (let index = 0; index < leads.length; index++) {
      // A repeated position would otherwise walk the whole phrase again.
      let copies = 1;
      for (; leads[index + 1] === leads[index]; index++) copies++;
      if (fits(positions, leads[index] - places[0].position)) count += copies;
    }
    return count;
  };
}
