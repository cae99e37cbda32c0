import { Budget } from '../budget.ts';
import { keepShape } from '../keep-shape.ts';
import { TextBuilder } from '../text/text-builder.ts';
import { OffsetMap } from './offset-map.ts';
import type { FilteredText } from './stage.ts';

/** A correction lives until the run ends, so it is charged as this much text. */
const CORRECTION_SIZE = 4;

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
  readonly #output = new TextBuilder();
  #offsets: OffsetMap | undefined;
  /** Where the last edit ended in the input. */
  #consumed = 0;
  /** Input offset minus output offset, from there on. */
  #shift = 0;

  constructor(input: string, budget: Budget) {
    this.#input = input;
    this.#budget = budget;
  }

  /** The replacement ends where the span did, and any extra units map to the span's last unit. */
  replace(start: number, end: number, replacement: string): void {
    const growth = replacement.length - (end - start);
    if (growth > 0) this.#budget.makeText(growth);
    this.#output.append(this.#input.slice(this.#consumed, start));
    this.#output.append(replacement);
    this.#consumed = end;

    const shift = this.#shift;
    this.#shift -= growth;
    if (growth < 0) this.#shiftFrom(end - this.#shift, this.#shift, replacement === '');
    for (let extra = 0; extra < growth; extra++) this.#shiftFrom(end - shift + extra, shift - extra - 1);
  }

  finish(): FilteredText {
    const text = this.#output.toString() + this.#input.slice(this.#consumed);
    return { text, offsets: this.#offsets };
  }

  #shiftFrom(offset: number, shift: number, isDeletion = false): void {
    this.#budget.makeText(CORRECTION_SIZE);
    this.#offsets ??= new OffsetMap();
    this.#offsets.shiftFrom(offset, shift, isDeletion);
  }
}

keepShape(new TextEditor('', new Budget()));
