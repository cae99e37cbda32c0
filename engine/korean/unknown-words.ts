import { lazy } from '../lazy.ts';
import { CodePointTable } from '../text/code-point-table.ts';
import { GROUP } from '../text/lattice/dictionary.ts';
import type { Lattice } from '../text/lattice/lattice.ts';
import { MAX_UNKNOWN_LENGTH } from '../text/lattice/search.ts';
import { addUnknownWord } from '../text/lattice/words.ts';
import { Category, categoryOf, isDigit } from '../text/unicode.ts';
import { isPunctuation } from './characters.ts';
import { SCRIPT_NUMBERS } from './scripts.generated.ts';

const scriptTable = lazy(() => new CodePointTable(SCRIPT_NUMBERS));

/** The number of Common and Inherited, whose characters go with those of any script. */
const ANY_SCRIPT = 0;

const Sort = { letter: 0, digit: 1, punctuation: 2 } as const;

function sortOf(unit: number): number {
  if (isPunctuation(unit)) return Sort.punctuation;
  return isDigit(unit) ? Sort.digit : Sort.letter;
}

/**
 * Guesses at the words of one text that no dictionary has: runs of one script, and of letters, digits or punctuation.
 * A word may start at every place of a long run, so the last run is remembered and carried on.
 */
export class UnknownWords {
  #end = 0;
  #sort = 0;
  #script = ANY_SCRIPT;
  /** The character that gave the run its script, or else its first. */
  #scriptAt = 0;

  /** Each call starts further on than the one before. */
  add(lattice: Lattice, position: number, start: number): void {
    const { text } = lattice;
    const { characterClasses, classFlags } = lattice.dictionary.model;
    const first = text.charCodeAt(start);
    if ((classFlags[characterClasses[first]] & GROUP) === 0) {
      addUnknownWord(lattice, characterClasses[first], position, start, start + 1);
      return;
    }

    const scripts = scriptTable().bmp;
    const sort = sortOf(first);
    const sameScript = scripts[first] === this.#script || (scripts[first] === ANY_SCRIPT && start < this.#scriptAt);
    if (start >= this.#end || sort !== this.#sort || !sameScript) {
      this.#end = start + 1;
      this.#sort = sort;
      this.#script = scripts[first];
    }
    if (scripts[first] === this.#script) this.#scriptAt = start;

    const limit = Math.min(text.length, start + MAX_UNKNOWN_LENGTH);
    let end = this.#end;
    for (; end < limit; end++) {
      const unit = text.charCodeAt(end);
      if ((classFlags[characterClasses[unit]] & GROUP) === 0 || sortOf(unit) !== sort) break;
      if (scripts[unit] === this.#script || scripts[unit] === ANY_SCRIPT) continue;
      if (this.#script === ANY_SCRIPT) {
        this.#script = scripts[unit];
        this.#scriptAt = end;
      } else if (categoryOf(unit) !== Category.Mn) {
        break;
      }
    }
    lattice.budget.spend(end - this.#end);
    this.#end = end;
    addUnknownWord(lattice, characterClasses[text.charCodeAt(this.#scriptAt)], position, start, end);
  }
}
