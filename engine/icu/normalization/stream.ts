// Lucene's char filter normalizes a stream, and notes one change of length for each piece that it rewrites. A quirk:
// where a piece starts depends on how far the stream has been read, so the offsets do too. We follow its reads.
import type { Budget } from '../../budget.ts';
import { OffsetMap } from '../../pipeline/offset-map.ts';
import type { FilteredText } from '../../pipeline/stage.ts';
import { codePointAt, isHighSurrogate, unitCount } from '../../text/strings.ts';
import { TextBuilder } from '../../text/text-builder.ts';
import { codePointBefore, type Normalizer } from './normalizer.ts';

const READ_SIZE = 128;
const EXPLAIN_READ_SIZE = 1024;
/** A correction lives until the run ends, so it is charged as this much text. */
const CORRECTION_SIZE = 4;

/** Normalizes a text, with the offsets that lead back to it. */
export function normalizeStream(normalizer: Normalizer, text: string, budget: Budget): FilteredText {
  const suspect = normalizer.findSuspect(text, 0);
  const explained = (): string => explainedText(new Window(normalizer, text, suspect), text.length);
  if (suspect === text.length) return { text, explained };

  const output = new TextBuilder();
  const offsets = new OffsetMap();
  const window = new Window(normalizer, text, suspect);
  for (let shift = 0; window.start < text.length; ) {
    const { start } = window;
    const piece = window.take();
    output.append(piece);

    const growth = piece.length - (window.start - start);
    if (growth === 0) continue;
    budget.makeText(CORRECTION_SIZE * Math.max(1, growth));
    // Unlike in other char filters, extra units map to the piece's first unit, and not its last.
    for (let extra = 1; extra <= growth; extra++) offsets.shiftFrom(start - shift + extra, shift - extra);
    shift -= growth;
    if (growth < 0) offsets.shiftFrom(window.start - shift, shift, piece === '');
  }
  return { text: output.toString(), offsets, lazy: true, explained };
}

/** A quirk: the reference's `explain` takes the first read that does not fill its buffer for the end of the text. */
function explainedText(window: Window, length: number): string {
  let shown = '';
  while (window.start < length && shown.length % EXPLAIN_READ_SIZE === 0) shown += window.take();
  return shown;
}

/** The part of a text that has been read and not yet passed on. */
class Window {
  readonly #normalizer: Normalizer;
  readonly #text: string;
  #start = 0;
  #end = 0;
  /** A read has come up short, so nothing can follow the window. */
  #isLast = false;
  /** Whether the next piece gets the quick check. */
  #mayPass = true;
  // These two spare a second look at any text, so that a long run of marks takes linear time.
  #suspect: number;
  /** No code point after the window's first and before this index has a boundary before it. */
  #searched = 0;

  constructor(normalizer: Normalizer, text: string, firstSuspect: number) {
    this.#normalizer = normalizer;
    this.#text = text;
    this.#suspect = firstSuspect;
  }

  get start(): number {
    return this.#start;
  }

  /** Takes the next piece of a text that has not ended, and gives it normalized. */
  take(): string {
    const start = this.#start;
    if (start === this.#end) this.#mayPass = true;
    for (; ; this.#read()) {
      if (start === this.#end) continue;
      if (this.#mayPass) this.#mayPass = this.#passSettledText();
      if (this.#start > start) return this.#text.slice(start, this.#start);
      this.#start = this.#pieceEnd();
      if (this.#start > start) break;
    }
    const piece = this.#normalizer.normalize(this.#text.slice(start, this.#start));
    if (piece === '') this.#read();
    else this.#mayPass = true;
    return piece;
  }

  #read(): void {
    const end = this.#end + READ_SIZE;
    this.#isLast = end > this.#text.length;
    if (this.#isLast) this.#end = this.#text.length;
    else this.#end = isHighSurrogate(this.#text.charCodeAt(end - 1)) ? end - 1 : end;
  }

  /** Moves past text that stays as it is. It gives true when only the window's end, which may yet change, stopped it. */
  #passSettledText(): boolean {
    const normalizer = this.#normalizer;
    const text = this.#text;
    if (this.#suspect <= this.#start) this.#suspect = normalizer.findSuspect(text, this.#start);
    const settled = normalizer.settledEnd(text, this.#start, this.#end, this.#suspect);
    if (settled < this.#end || normalizer.hasBoundaryAfter(codePointBefore(text, settled))) {
      this.#start = settled;
      return false;
    }
    for (let index = this.#end; index > Math.max(this.#start, this.#searched); ) {
      const codePoint = codePointBefore(text, index);
      index -= unitCount(codePoint);
      if (normalizer.hasBoundaryBefore(codePoint)) this.#start = index;
    }
    return true;
  }

  /** The end of the piece that the window starts with, or the window's start if it takes another read to tell. */
  #pieceEnd(): number {
    const second = this.#start + unitCount(codePointAt(this.#text, this.#start));
    this.#searched = this.#normalizer.findBoundary(this.#text, Math.max(second, this.#searched), this.#end);
    return this.#searched < this.#end || this.#isLast ? this.#searched : this.#start;
  }
}
