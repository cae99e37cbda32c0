import { keepShape } from '../keep-shape.ts';

const PIECES_PER_BLOCK = 4096;

/**
 * Joins any number of small pieces in little memory. A string grown by `+=` alone is a tree that holds about 64 bytes
 * for each piece until it is read, which for a long text is more than an isolate has.
 */
export class TextBuilder {
  #blocks = '';
  #block = '';
  #pieces = 0;

  append(piece: string): void {
    this.#block += piece;
    if (++this.#pieces % PIECES_PER_BLOCK !== 0) return;
    // Joining copies the tree's text into one flat string, so long as there are two parts to join.
    this.#blocks += [this.#block.slice(0, 1), this.#block.slice(1)].join('');
    this.#block = '';
  }

  toString(): string {
    return this.#blocks + this.#block;
  }
}

keepShape(new TextBuilder());
