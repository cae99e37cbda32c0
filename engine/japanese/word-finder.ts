import { GROUP, INVOKE } from '../text/lattice/dictionary.ts';
import type { Lattice } from '../text/lattice/lattice.ts';
import type { Lexicon } from '../text/lattice/lexicon.ts';
import { Origin } from '../text/lattice/nodes.ts';
import { MAX_UNKNOWN_LENGTH } from '../text/lattice/search.ts';
import { addKnownWords, addMatches, addUnknownWord } from '../text/lattice/words.ts';
import { categoryMask, inCategories, PUNCTUATION, SEPARATORS, SYMBOLS } from '../text/unicode.ts';

const NO_PART_OF_A_WORD = SEPARATORS | PUNCTUATION | SYMBOLS | categoryMask('Cc', 'Cf');

/** A quirk: it goes by UTF-16 units, so nothing outside the basic plane is punctuation. */
export function isPunctuation(unit: number): boolean {
  return inCategories(unit, NO_PART_OF_A_WORD);
}

/** Offers the lattice the words that may start at each position of one text, from left to right. */
export class WordFinder {
  readonly #userWords: Lexicon | undefined;
  readonly #overlapsUnknownWords: boolean;
  #unknownEnd = 0;
  /** Where the run of like characters that was last measured ends. */
  #runEnd = 0;

  /** Unknown words that start inside another give the search modes more ways to split it. */
  constructor(userWords: Lexicon | undefined, overlapsUnknownWords: boolean) {
    this.#userWords = userWords;
    this.#overlapsUnknownWords = overlapsUnknownWords;
  }

  addWords(lattice: Lattice, position: number): number {
    const matched =
      (this.#userWords !== undefined && addMatches(lattice, Origin.user, this.#userWords, position, position)) ||
      addKnownWords(lattice, position, position);
    const isInsideUnknown = !this.#overlapsUnknownWords && position < this.#unknownEnd;
    // Where settling has dropped the unknown word, and nothing else leads on, a new one must.
    if (isInsideUnknown && (matched || lattice.countAt(this.#unknownEnd) > 0)) return position + 1;

    const { characterClasses, classFlags } = lattice.dictionary.model;
    const characterClass = characterClasses[lattice.text.charCodeAt(position)];
    const flags = classFlags[characterClass];
    if (!matched || flags & INVOKE) {
      const end = flags & GROUP ? this.#endOfRun(lattice.text, characterClasses, position) : position + 1;
      this.#unknownEnd = Math.min(end, position + MAX_UNKNOWN_LENGTH);
      addUnknownWord(lattice, characterClass, position, position, this.#unknownEnd);
    }
    return position + 1;
  }

  forgetUnknownWord(): void {
    this.#unknownEnd = 0;
  }

  #endOfRun(text: string, characterClasses: Uint8Array, start: number): number {
    if (start < this.#runEnd) return this.#runEnd;
    const characterClass = characterClasses[text.charCodeAt(start)];
    const punctuation = isPunctuation(text.charCodeAt(start));
    let end = start + 1;
    for (; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (characterClasses[unit] !== characterClass || isPunctuation(unit) !== punctuation) break;
    }
    this.#runEnd = end;
    return end;
  }
}
