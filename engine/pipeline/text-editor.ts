import type { Budget } from './budget.ts';
import { OffsetMap } from './offset-map.ts';
import type { FilteredText } from './stage.ts';

/** Pieces are joined this many at a time: a string grown by `+=` keeps about 64 bytes for each until it is read. */
const PIECES_PER_JOIN = 4096;

/**
 * Builds a char filter's output and its offsets. Edits name spans of the input, from left to right and without
 * overlap; whatever lies between them is copied.
 *
 * @example
 * const editor = new TextEditor('salt & ice', run.budget);
 * editor.replace(5, 6, 'and');
 * return editor.finish();
 */
export class TextEditor {
  readonly #input: string;
  readonly #budget: Budget;
  #offsets: OffsetMap | undefined;
  #joined = '';
  #pieces: string[] = [];
  /** Where the last edit ended in the input. */
  #consumed = 0;
  /** Input offset minus output offset, from there on. */
  #shift = 0;

  constructor(input: string, budget: Budget) {
    this.#input = input;
    this.#budget = budget;
  }

  /** The usual edit. The span's end maps to its old end, and any extra units map to the unit before that. */
  replace(start: number, end: number, replacement: string): void {
    const shift = this.#shift;
    this.#write(start, end, replacement);
    if (this.#shift > shift) this.#shiftFrom(end - this.#shift, this.#shift);
    for (let extra = 0; extra < shift - this.#shift; extra++) this.#shiftFrom(end - shift + extra, shift - extra - 1);
  }

  /** Like `replace`, but only the span's end is corrected, even where the text grows. */
  replaceWhole(start: number, end: number, replacement: string): void {
    this.#write(start, end, replacement);
    if (replacement.length !== end - start) this.#shiftFrom(end - this.#shift, this.#shift);
  }

  finish(): FilteredText {
    const text = this.#joined + this.#pieces.join('') + this.#input.slice(this.#consumed);
    return { text, offsets: this.#offsets };
  }

  #write(start: number, end: number, replacement: string): void {
    const growth = replacement.length - (end - start);
    if (growth > 0) this.#budget.makeText(growth);
    if (start > this.#consumed) this.#pieces.push(this.#input.slice(this.#consumed, start));
    if (replacement !== '') this.#pieces.push(replacement);
    if (this.#pieces.length >= PIECES_PER_JOIN) {
      this.#joined += this.#pieces.join('');
      this.#pieces = [];
    }
    this.#consumed = end;
    this.#shift -= growth;
  }

  #shiftFrom(offset: number, shift: number): void {
    this.#offsets ??= new OffsetMap();
    this.#offsets.shiftFrom(offset, shift);
  }
}
