import { unitAt } from '../../text/code-units.ts';
import type { Letters } from './letters.ts';

/** What `Word.at` gives outside the word. No group holds it. */
const NO_LETTER = -1;

const UNITS_PER_CALL = 4096;

/**
 * A word that is being stemmed, edited in place. Edits at its end cost only the letters that they write.
 * An index counts letters from the start, so the index of a suffix is the length of the stem before it.
 */
export class Word {
  /** Where the regions start, for stemmers that mark them. Edits do not move them. */
  r1 = 0;
  r2 = 0;
  rv = 0;

  #units = new Uint16Array(64);
  #length = 0;
  #termLength = 0;
  /** This many leading letters are still those of the loaded term. */
  #intact = 0;

  get length(): number {
    return this.#length;
  }

  /** For hot loops that only read. What lies past `length` means nothing. */
  get units(): Readonly<Uint16Array> {
    return this.#units;
  }

  load(term: string): void {
    const { length } = term;
    this.#reserve(length);
    const units = this.#units;
    for (let i = 0; i < length; i++) units[i] = unitAt(term, i);
    this.#length = this.#intact = this.#termLength = length;
  }

  /** The word as a string. It shares what it can with the term that was loaded, which is often all of it. */
  spell(term: string): string {
    const units = this.#units;
    const length = this.#length;
    const comparable = Math.min(length, this.#termLength);
    let shared = this.#intact;
    while (shared < comparable && units[shared] === unitAt(term, shared)) shared++;

    let text = shared === this.#termLength ? term : term.slice(0, shared);
    if (shared + 1 === length) return text + String.fromCharCode(units[shared]);
    for (let i = shared; i < length; i += UNITS_PER_CALL) {
      text += Reflect.apply(String.fromCharCode, undefined, units.subarray(i, Math.min(length, i + UNITS_PER_CALL)));
    }
    return text;
  }

  at(index: number): number {
    return index >= 0 && index < this.#length ? this.#units[index] : NO_LETTER;
  }

  isIn(index: number, group: Letters): boolean {
    return group.has(this.at(index));
  }

  /** There is a letter at the index, and it is outside the group: "a non-vowel". */
  isOutside(index: number, group: Letters): boolean {
    return index >= 0 && index < this.#length && !group.has(this.#units[index]);
  }

  /** The index of the first letter of the group at or after `from`, or the word's length. */
  nextIn(group: Letters, from = 0): number {
    let index = from;
    while (this.isOutside(index, group)) index++;
    return Math.min(index, this.#length);
  }

  /** The index of the first letter outside the group at or after `from`, or the word's length. */
  nextOutside(group: Letters, from = 0): number {
    let index = from;
    while (this.isIn(index, group)) index++;
    return Math.min(index, this.#length);
  }

  /** The index of the last letter of the group before `end`, or -1. */
  lastIn(group: Letters, end = this.#length): number {
    let index = end - 1;
    while (this.isOutside(index, group)) index--;
    return index;
  }

  startsWith(text: string, start = 0): boolean {
    for (let i = 0; i < text.length; i++) if (this.at(start + i) !== text.charCodeAt(i)) return false;
    return true;
  }

  endsWith(text: string, end = this.#length): boolean {
    return this.startsWith(text, end - text.length);
  }

  /** The two letters before `end` are the same. */
  endsInDouble(end = this.#length): boolean {
    return end >= 2 && this.at(end - 1) === this.at(end - 2);
  }

  set(index: number, letter: number): void {
    this.#units[index] = letter;
    if (index < this.#intact) this.#intact = index;
  }

  /** Puts the text in place of everything from `start` on. */
  replaceFrom(start: number, text: string): void {
    this.#reserve(start + text.length);
    for (let i = 0; i < text.length; i++) this.#units[start + i] = text.charCodeAt(i);
    this.#length = start + text.length;
    if (start < this.#intact) this.#intact = start;
  }

  append(text: string): void {
    this.replaceFrom(this.#length, text);
  }

  appendLetter(letter: number): void {
    this.#reserve(this.#length + 1);
    this.#units[this.#length++] = letter;
  }

  removeLast(count = 1): void {
    this.replaceFrom(Math.max(0, this.#length - count), '');
  }

  /** Moves the rest of the word, so it is for one edit. `substitute` edits all through a word in linear time. */
  replace(start: number, end: number, text: string): void {
    const length = this.#length;
    const newLength = length + text.length - (end - start);
    this.#reserve(newLength);
    if (newLength !== length) this.#units.copyWithin(start + text.length, end, length);
    this.replaceFrom(start, text);
    this.#length = newLength;
  }

  #reserve(capacity: number): void {
    if (capacity <= this.#units.length) return;
    const units = new Uint16Array(Math.max(capacity, this.#units.length * 2));
    units.set(this.#units);
    this.#units = units;
  }
}
