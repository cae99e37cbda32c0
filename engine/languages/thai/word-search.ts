// Divides a run of Thai into words of the dictionary: depth first, with the longest word tried first at each place.
// Where no division covers the run, the one that reads furthest stands, and the search goes on after the letter that
// stopped it. What was not understood then joins the next word.
import type { Budget } from '../../budget.ts';
import { childOf, NONE } from '../../text/trie.ts';
import { NO_VALUE } from '../../text/word-graph.ts';
import type { Model } from './model.ts';

/** A division, as its last cut. Divisions share their earlier cuts, so to remember one costs nothing. */
interface Cut {
  readonly at: number;
  readonly earlier: Cut | null;
}

/** Is in no word, and not in the alphabet. */
const NO_LETTER = -1;

/** The cuts inside the run from `start` to `end`, in order. */
export function divideRun(model: Model, sentence: string, start: number, end: number, budget: Budget): number[] {
  let first = start;
  while (!model.isThai[model.classes.bmp[sentence.charCodeAt(first)]]) first++;
  const places: number[] = [];
  const search = new WordSearch(model, sentence, end, budget);
  for (let cut = search.divide(start, first); cut !== null; cut = cut.earlier) places.push(cut.at);
  return places.reverse();
}

class WordSearch {
  readonly #model: Model;
  readonly #sentence: string;
  readonly #end: number;
  readonly #budget: Budget;
  /** The ends of words that are yet to be tried as cuts, the furthest last. */
  readonly #untried: number[] = [];
  /** The arc of the dictionary that was taken last, or `NONE` between words. */
  #arc = NONE;
  /** Where the last reading stopped. */
  #reached = 0;

  constructor(model: Model, sentence: string, end: number, budget: Budget) {
    this.#model = model;
    this.#sentence = sentence;
    this.#end = end;
    this.#budget = budget;
  }

  /** A quirk: a search that ends on no word loses its last cut, so an unknown tail joins the word before it. */
  divide(start: number, first: number): Cut | null {
    const failed = new Set<number>();
    let division: Cut | null = null;
    let best: Cut | null = null;
    let furthest = first;
    let from = first;
    do {
      if (this.#readWords(from)) return division;
      if (this.#reached > furthest) {
        furthest = this.#reached;
        best = division;
      }

      let at = this.#untried.pop();
      while (at !== undefined && failed.has(at)) at = this.#untried.pop();
      if (at !== undefined) {
        for (; division !== null && division.at > at; division = division.earlier) failed.add(division.at);
        division = { at, earlier: division };
        from = at;
      } else if (furthest > first) {
        division = best;
        from = furthest + 1;
      } else {
        // No word starts with the very first letter, which then stands alone.
        from = first + 1;
        division = { at: from, earlier: first > start ? { at: first, earlier: null } : null };
      }
    } while (from < this.#end);
    return division?.earlier ?? null;
  }

  /** Notes the words that start here. True if one is followed by no Thai letter, which ends the search. */
  #readWords(from: number): boolean {
    const { words, alphabet } = this.#model;
    const sentence = this.#sentence;
    let arc = this.#arc;
    for (let index = from; ; index++) {
      const letter = index < sentence.length ? sentence.charCodeAt(index) : NO_LETTER;
      const isWord = arc !== NONE && words.values[arc] !== NO_VALUE;
      arc = childOf(words, arc === NONE ? words.roots[0] : words.targets[arc], letter);
      if (isWord) {
        if (arc === NONE && !alphabet.has(letter)) return true;
        this.#untried.push(index);
      }
      if (arc === NONE || index >= this.#end) {
        // A quirk: a word that goes on past the run is not forgotten, and the next reading continues it.
        this.#arc = arc;
        // Another: the end of the sentence counts as its last letter.
        this.#reached = Math.min(index, sentence.length - 1);
        this.#budget.spend(2 * (index - from + 1));
        return false;
      }
    }
  }
}
