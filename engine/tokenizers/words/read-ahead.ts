import { isHighSurrogate } from '../../text/strings.ts';

/**
 * How much of a text the reference's scanner can see. It reads through a buffer, which it moves up to the start of the
 * current token when it runs out. A buffer that cannot grow is what cuts tokens at `max_token_length`.
 */
export class ReadAhead {
  /** Where the visible text ends. It leaves out a high surrogate at the end of a full buffer. */
  limit = 0;
  readonly #text: string;
  readonly #grows: boolean;
  #size: number;
  #start = 0;
  #loaded = 0;

  constructor(text: string, size: number, grows: boolean) {
    this.#text = text;
    this.#size = size;
    this.#grows = grows;
  }

  /** Whether the buffer is full, and nothing past this offset has been asked for. */
  endsAt(offset: number): boolean {
    return offset === this.#start + this.#size;
  }

  /** Moves the buffer to `start`. False means that the scanner must take the old limit for the end of the text. */
  advance(start: number): boolean {
    const moved = start > this.#start;
    if (!moved && this.#grows && this.#loaded === start + this.#size) this.#size *= 2;
    const capacity = start + this.#size;
    const end = Math.min(capacity, this.#text.length);
    const added = end - this.#loaded;
    this.#start = start;
    this.#loaded = end;
    if (added === 0) {
      if (moved) this.limit = end;
      return false;
    }
    const halfPair = isHighSurrogate(this.#text.charCodeAt(end - 1));
    this.limit = halfPair && end === capacity ? end - 1 : end;
    // A quirk: a read that ends on half a pair, with no other half to come or nothing else read, counts as failed.
    return !halfPair || (end === capacity && added > 1);
  }
}
