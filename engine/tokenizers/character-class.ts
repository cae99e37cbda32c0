import { categoryMask, inCategories, isWhitespace, LETTERS, PUNCTUATION, SYMBOLS } from '../text/unicode.ts';

export type CharacterTest = (codePoint: number) => boolean;

/** The characters that a tokenizer's options name, as plain data. */
export interface CharacterClass {
  /** A mask of general categories, and `WHITESPACE`. */
  readonly kinds: number;
  /** Single UTF-16 units. A quirk: the reference has no way to name one character beyond the BMP. */
  readonly units: ReadonlySet<number>;
}

/** White space cuts across the general categories, so it takes the one bit that they leave free. */
const WHITESPACE = 1 << 31;

export const CHARACTER_KINDS: ReadonlyMap<string, number> = new Map([
  ['letter', LETTERS],
  ['digit', categoryMask('Nd')],
  ['whitespace', WHITESPACE],
  ['punctuation', PUNCTUATION],
  ['symbol', SYMBOLS],
]);

export function inClass({ kinds, units }: CharacterClass, codePoint: number): boolean {
  return (
    inCategories(codePoint, kinds) || ((kinds & WHITESPACE) !== 0 && isWhitespace(codePoint)) || units.has(codePoint)
  );
}

/** A test's answers for ASCII, which spare hot loops a call. */
export function asciiAnswers(test: CharacterTest): Uint8Array {
  const answers = new Uint8Array(0x80);
  for (let unit = 0; unit < answers.length; unit++) if (test(unit)) answers[unit] = 1;
  return answers;
}
