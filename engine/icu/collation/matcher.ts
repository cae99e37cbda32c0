// From text to collation elements: step S2 of UTS #10, with CLDR's prefixes.
import type { Budget } from '../../budget.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { digitValue } from '../../text/unicode.ts';
import { isSyllable, pushLetters } from '../normalization/hangul.ts';
import type { Element, Elements } from './elements.ts';
import type { Branch, Entry } from './entries.ts';
import { emitNumber } from './numbers.ts';
import type { Root } from './pack.ts';

/** A collator's mappings, for the length of one run. */
export interface Lexicon {
  readonly root: Root;
  readonly numeric: boolean;
  entryOf(codePoint: number): Entry;
}

const STEPS_PER_ELEMENT = 4;
const STEPS_PER_MARK = 4;

class Matcher {
  readonly #lexicon: Lexicon;
  readonly #text: string;
  readonly #budget: Budget;
  /** The end of what has been matched. */
  #end = 0;
  /** The marks ahead that a discontiguous contraction has used up, by index. */
  #taken?: Set<number>;
  /** Where the last fruitless search for a mark ended. Without it, a long run of marks would take quadratic time. */
  #barren?: { readonly branch: Branch; readonly end: number };

  constructor(lexicon: Lexicon, text: string, budget: Budget) {
    this.#lexicon = lexicon;
    this.#text = text;
    this.#budget = budget;
  }

  read(from: number, emit: (element: Element) => void): void {
    const text = this.#text;
    for (let start = from; start < text.length; start = this.#skipTaken(this.#end)) {
      const codePoint = codePointAt(text, start);
      this.#end = start + unitCount(codePoint);
      if (isSyllable(codePoint)) {
        const letters: number[] = [];
        pushLetters(codePoint, letters);
        // A quirk: the context of each jamo is the text around the whole syllable.
        for (const letter of letters) this.#readEntry(letter, start, emit);
      } else if (this.#lexicon.numeric && digitValue(codePoint) >= 0) {
        emitNumber(this.#readDigits(start), emit);
      } else {
        this.#readEntry(codePoint, start, emit);
      }
    }
  }

  #readDigits(start: number): number[] {
    const digits: number[] = [];
    for (this.#end = start; this.#end < this.#text.length; ) {
      const codePoint = codePointAt(this.#text, this.#end);
      const digit = digitValue(codePoint);
      if (digit < 0) break;
      digits.push(digit);
      this.#end += unitCount(codePoint);
    }
    return digits;
  }

  #readEntry(codePoint: number, start: number, emit: (element: Element) => void): void {
    const entry = this.#lexicon.entryOf(codePoint);
    const elements =
      (entry.prefixed && this.#afterPrefix(entry.prefixed, start)) ??
      (entry.next && this.#longest(entry)) ??
      entry.elements;
    this.#budget.spend(elements.length * STEPS_PER_ELEMENT);
    for (let i = 0; i < elements.length; i++) emit(elements[i]);
  }

  #afterPrefix(prefixed: readonly [string, Branch][], start: number): Elements | undefined {
    for (const [prefix, branch] of prefixed) {
      this.#budget.spend(prefix.length);
      const elements = this.#text.endsWith(prefix, start) ? this.#longest(branch) : undefined;
      if (elements) return elements;
    }
    return undefined;
  }

  /** The longest mapping of a trie that the text goes on with. */
  #longest(trie: Branch): Elements | undefined {
    const text = this.#text;
    let match = trie;
    let branch: Branch | undefined = trie;
    let at = this.#skipTaken(this.#end);
    while (branch?.next && at < text.length) {
      this.#budget.spend(1);
      const codePoint = codePointAt(text, at);
      branch = branch.next.get(codePoint);
      at = this.#skipTaken(at + unitCount(codePoint));
      if (branch?.elements) {
        match = branch;
        this.#end = at;
      }
    }
    return match.elements && this.#withMarks(match).elements;
  }

  /** Extends a match by the combining marks after it that no mark in between blocks (S2.1.1 to S2.1.3). */
  #withMarks(contiguous: Branch): Branch {
    const text = this.#text;
    let at = this.#skipTaken(this.#end);
    if (this.#barren?.branch === contiguous && at < this.#barren.end) return contiguous;
    let match = contiguous;
    let blockingClass = 0;
    let marks = 0;
    for (; match.next && at < text.length; marks++) {
      const mark = codePointAt(text, at);
      const classes = this.#lexicon.root.classesOf(mark);
      if (classes <= 0xff) break;
      const longer = blockingClass < classes >> 8 ? match.next.get(mark) : undefined;
      if (longer?.elements) {
        match = longer;
        this.#taken ??= new Set();
        this.#taken.add(at);
        this.#barren = undefined;
      } else {
        blockingClass = classes & 0xff;
      }
      at = this.#skipTaken(at + unitCount(mark));
    }
    this.#budget.spend(marks * STEPS_PER_MARK);
    if (marks > 1 && match === contiguous) this.#barren = { branch: contiguous, end: at };
    return match;
  }

  #skipTaken(from: number): number {
    let at = from;
    while (this.#taken?.has(at)) {
      this.#budget.spend(STEPS_PER_MARK);
      at += unitCount(codePointAt(this.#text, at));
    }
    return at;
  }
}

/** Emits the elements of the text from an index on. What lies before that serves as a prefix. */
export function matchElements(
  lexicon: Lexicon,
  text: string,
  from: number,
  budget: Budget,
  emit: (element: Element) => void,
): void {
  new Matcher(lexicon, text, budget).read(from, emit);
}
