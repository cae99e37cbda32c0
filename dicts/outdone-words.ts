import type { ExportedDictionary, ExportedWord } from './mecab.ts';

/** The most by which `costOf` is higher for one id than for another, over `count` neighbours. */
function worstExcess(
  count: number,
  costOf: (id: number, neighbour: number) => number,
): (id: number, other: number) => number {
  const known = new Map<number, number>();
  return (id, other) => {
    const key = id * 0x10000 + other;
    let worst = known.get(key);
    if (worst === undefined) {
      worst = Number.NEGATIVE_INFINITY;
      for (let i = 0; i < count; i++) worst = Math.max(worst, costOf(id, i) - costOf(other, i));
      known.set(key, worst);
    }
    return worst;
  };
}

/**
 * The words without those that a homograph outdoes whatever stands before and after, since no best path has them.
 * It suits only a search that never looks for a second-best path.
 */
export function withoutOutdoneWords({ words, costs }: ExportedDictionary, spacePenalties: Int16Array): ExportedWord[] {
  const before = worstExcess(costs[0].length, (leftId, rightId) => costs[leftId][rightId]);
  const after = worstExcess(costs.length, (rightId, leftId) => costs[leftId][rightId]);
  // There may be no space before a word, and a path may be settled with nothing after it.
  const excess = (word: ExportedWord, other: ExportedWord): number =>
    word.cost -
    other.cost +
    before(word.leftId, other.leftId) +
    Math.max(0, spacePenalties[word.leftId] - spacePenalties[other.leftId]) +
    Math.max(0, after(word.rightId, other.rightId));

  const bySurface = new Map<string, ExportedWord[]>();
  for (const word of words) bySurface.set(word.surface, [...(bySurface.get(word.surface) ?? []), word]);
  return [...bySurface.values()].flatMap((homographs) => {
    // The earlier word wins a tie.
    const outdone = homographs.filter((word, place) =>
      homographs.some((rival, i) => i !== place && excess(rival, word) < (i < place ? 1 : 0)),
    );
    // Two stay, since the search settles wherever only one word ends, and that can show in the tokens.
    const dropped = outdone.slice(0, Math.max(0, homographs.length - 2));
    return homographs.filter((word) => !dropped.includes(word));
  });
}
