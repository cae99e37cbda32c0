import { type ExportedDictionary, type ExportedWord, groupsOf } from './mecab.ts';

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
 * The words without those that a homograph outdoes whatever stands before and after, since no cheapest path over their
 * span has them. A search for the n best paths can tell words that tie, so it needs `keepsTies`.
 */
export function withoutOutdoneWords(
  dictionary: ExportedDictionary,
  spacePenalties: Int16Array,
  keepsTies: boolean,
): ExportedDictionary {
  const { costs } = dictionary;
  const before = worstExcess(costs[0].length, (leftId, rightId) => costs[leftId][rightId]);
  const after = worstExcess(costs.length, (rightId, leftId) => costs[leftId][rightId]);
  // There may be no space before a word, and a path may be settled with nothing after it.
  const excess = (word: ExportedWord, other: ExportedWord): number =>
    word.cost -
    other.cost +
    before(word.leftId, other.leftId) +
    Math.max(0, spacePenalties[word.leftId] - spacePenalties[other.leftId]) +
    Math.max(0, after(word.rightId, other.rightId));

  const thinned = (words: readonly ExportedWord[]): ExportedWord[] =>
    groupsOf(words, ({ surface }) => surface).flatMap((homographs) => {
      // The earlier word wins a tie.
      const kept = homographs.filter(
        (word, place) => !homographs.some((rival, i) => excess(rival, word) < (i < place && !keepsTies ? 1 : 0)),
      );
      return kept.length === 1 && homographs.length > 1 ? { ...kept[0], hasOutdone: true } : kept;
    });
  return { ...dictionary, words: thinned(dictionary.words), unknownWords: thinned(dictionary.unknownWords) };
}
