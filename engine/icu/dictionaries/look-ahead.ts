// The segmentation of ICU's Thai, Lao, Khmer and Burmese break engines: take the longest word that two more can follow.
import { COMBINING_MARK } from './characters.ts';
import type { Language } from './languages.ts';
import { arcOf, BASE_SHIFT, LETTER, type LetterGraph, longestWordEnd, ROOT_BASE } from './letter-graph.ts';
import { characterTraits } from './traits.ts';

/** A word of this length stands alone. A shorter one may be the start of an unknown word. */
const TRUSTED_LENGTH = 3;

/** Looking ahead meets the same places several times. */
const REMEMBERED_PLACES = 32;
const rememberedStarts = new Int32Array(REMEMBERED_PLACES);
const rememberedEnds = new Int32Array(REMEMBERED_PLACES);

/** One run of a language's letters. Methods that seek a word give its end, which is its start when there is none. */
class LetterRun {
  readonly #units: Uint16Array;
  readonly #end: number;
  readonly #language: Language;
  readonly #arcs: Int32Array;
  readonly #traits = characterTraits().bmp;

  constructor(units: Uint16Array, end: number, language: Language, { arcs }: LetterGraph) {
    this.#units = units;
    this.#end = end;
    this.#language = language;
    this.#arcs = arcs;
    rememberedStarts.fill(-1);
  }

  /**
   * Adds what `nextBoundary` would give, for as long as that is plainly the end of the longest word: two more words
   * follow it, or one that ends the run, and no mark does. It looks each word up once, and gives the place it stops at.
   */
  passPlainWords(from: number, boundaries: number[]): number {
    const units = this.#units;
    const end = this.#end;
    const arcs = this.#arcs;
    const traits = this.#traits;
    const { firstUnit } = this.#language;
    let start = from;
    let first = this.#longestWord(start);
    if (first === start) return start;
    let second = this.#longestWord(first);
    while (second > first && (traits[units[first]] & COMBINING_MARK) === 0) {
      const third = longestWordEnd(arcs, firstUnit, units, second, end);
      if (third === second && second < end) break;
      boundaries.push(first);
      start = first;
      first = second;
      second = third;
    }
    return first === end ? end : start;
  }

  nextBoundary(start: number): number {
    const end = this.#end;
    let index = this.#bestWord(start);
    if (index < end && !this.#startsWord(index) && index - start < TRUSTED_LENGTH) {
      if (index === start || !this.#resemblesWord(index)) index = this.#skipUnknown(index);
    }
    while (index < end && (this.#traits[this.#units[index]] & COMBINING_MARK) !== 0) index++;

    const { skipSuffixes } = this.#language;
    return skipSuffixes && index < end && !this.#startsWord(index) ? skipSuffixes(this.#units, index, end) : index;
  }

  /** The longest word that two more follow; failing that, the shortest that one follows; failing that, the longest. */
  #bestWord(start: number): number {
    let best = this.#longestWord(start);
    if (best === this.#end) return best;
    for (let first = best; first > start; first = this.#wordWithin(start, first - 1)) {
      for (let second = this.#longestWord(first); second > first; second = this.#wordWithin(first, second - 1)) {
        if (second === this.#end || this.#startsWord(second)) return first;
        best = first;
      }
    }
    return best;
  }

  #skipUnknown(start: number): number {
    const units = this.#units;
    for (let index = start + 1; index < this.#end; index++) {
      if (this.#language.mayBreak(units[index - 1], units[index]) && this.#startsWord(index)) return index;
    }
    return this.#end;
  }

  /** Whether some word begins with the next two letters, and the run goes on after them. */
  #resemblesWord(start: number): boolean {
    if (start + 2 >= this.#end) return false;
    const { firstUnit } = this.#language;
    const first = arcOf(this.#arcs, ROOT_BASE, this.#units[start] - firstUnit);
    return first !== LETTER && arcOf(this.#arcs, first >> BASE_SHIFT, this.#units[start + 1] - firstUnit) !== LETTER;
  }

  #startsWord(start: number): boolean {
    return this.#longestWord(start) > start;
  }

  #longestWord(start: number): number {
    const slot = start & (REMEMBERED_PLACES - 1);
    if (rememberedStarts[slot] !== start) {
      rememberedStarts[slot] = start;
      rememberedEnds[slot] = this.#wordWithin(start, this.#end);
    }
    return rememberedEnds[slot];
  }

  /** The longest word that does not pass `limit`. */
  #wordWithin(start: number, limit: number): number {
    return longestWordEnd(this.#arcs, this.#language.firstUnit, this.#units, start, limit);
  }
}

/** Adds the boundaries inside a run of one language's letters. */
export function divideLetters(
  units: Uint16Array,
  start: number,
  end: number,
  language: Language,
  graph: LetterGraph,
  boundaries: number[],
): void {
  if (end - start < language.shortestRun) return;
  const run = new LetterRun(units, end, language, graph);
  for (let index = run.passPlainWords(start, boundaries); index < end; index = run.passPlainWords(index, boundaries)) {
    index = run.nextBoundary(index);
    if (index === end) return;
    boundaries.push(index);
  }
}
