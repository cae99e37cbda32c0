import { lazy } from '../../lazy.ts';
import { WINDOW_SIZE } from '../../text/jdk-breaks/windows.ts';
import { codePointAt, unitCount } from '../../text/strings.ts';
import { Placeholder } from './model.ts';

export const Kind = { other: 0, hanzi: 1, delimiter: 2, letter: 3, digit: 4, space: 5, surrogate: 6 } as const;

/** Inclusive ranges, of which a later one wins. They are the reference's, and follow no property of Unicode. */
const KIND_RANGES = [
  [Kind.hanzi, [0x4e00, 0x9fa5]],
  [Kind.delimiter, [0x21, 0xbb], [0x2010, 0x2642], [0x3001, 0x301e], [0xfe30, 0xff63]],
  [Kind.letter, [0x41, 0x5a], [0x61, 0x7a], [0xff21, 0xff3a], [0xff41, 0xff5a]],
  [Kind.digit, [0x30, 0x39], [0xff10, 0xff19]],
  [Kind.space, [0x09, 0x0a], [0x0d, 0x0d], [0x20, 0x20], [0x3000, 0x3000]],
  [Kind.surrogate, [0xd800, 0xdfff]],
] as const;

const unitKinds = lazy(() => {
  const kinds = new Uint8Array(0x10000);
  for (const [kind, ...ranges] of KIND_RANGES) for (const [first, last] of ranges) kinds.fill(kind, first, last + 1);
  return kinds;
});

/** The text of a window, and a placeholder at each end. */
export const MAX_ATOMS = WINDOW_SIZE + 2;

/**
 * A sentence as the pieces that words are made of: single characters, runs of letters and runs of digits, between the
 * placeholders for its two ends. White space is left out, so a Chinese word may reach across it.
 */
export class Atoms {
  count = 0;
  readonly kinds = new Uint8Array(MAX_ATOMS);
  /** The unit that the dictionary knows each by. */
  readonly units = new Uint16Array(MAX_ATOMS);
  readonly starts = new Uint16Array(MAX_ATOMS);
  readonly ends = new Uint16Array(MAX_ATOMS);

  read(window: string, from: number, to: number): void {
    const kinds = unitKinds();
    this.count = 0;
    this.#add(Kind.other, Placeholder.sentenceStart, from, from);
    for (let start = from, end = from; start < to; start = end) {
      let unit = window.charCodeAt(end++);
      const kind = kinds[unit];
      if (kind === Kind.space) continue;
      if (kind === Kind.letter || kind === Kind.digit) {
        while (end < to && kinds[window.charCodeAt(end)] === kind) end++;
        unit = kind === Kind.letter ? Placeholder.letters : Placeholder.digits;
      } else if (kind === Kind.surrogate) {
        end = start + unitCount(codePointAt(window, start));
        unit = Placeholder.astral;
      } else if (kind === Kind.other) {
        unit = Placeholder.letters;
      }
      this.#add(kind, unit, start, end);
    }
    this.#add(Kind.other, Placeholder.sentenceEnd, to, to);
  }

  #add(kind: number, unit: number, start: number, end: number): void {
    const atom = this.count++;
    this.kinds[atom] = kind;
    this.units[atom] = unit;
    this.starts[atom] = start;
    this.ends[atom] = end;
  }
}
