// The scripts that have no spaces between words have them between phrases. The built-in rules make one segment of such
// a phrase, so finding it takes a single look at each letter, and no automaton.
import { COMBINING_MARK, WRITING, Writing } from '../dictionaries/characters.ts';
import { characterTraits } from '../dictionaries/traits.ts';
import { Script } from './model.ts';

const SPACE = 0x20;

/** The writing of a script's phrases, or none. */
export function writingOf(script: number): number {
  switch (script) {
    case Script.thai:
      return Writing.thai;
    case Script.lao:
      return Writing.lao;
    case Script.khmer:
      return Writing.khmer;
    case Script.myanmar:
      return Writing.burmese;
    default:
      return Writing.none;
  }
}

/** Where a phrase would start: one space before it is a segment by itself, which makes no token. */
export function phraseStart(units: Uint16Array, boundary: number): number {
  return units[boundary] === SPACE ? boundary + 1 : boundary;
}

/**
 * The end of the phrase at `start`, or `start` if there is none. A phrase is letters of one writing, of which the first
 * is no mark, up to a space or to the end of the script's run.
 */
export function phraseEnd(units: Uint16Array, start: number, limit: number, writing: number): number {
  const { bmp } = characterTraits();
  if (start >= limit || (bmp[units[start]] & (WRITING | COMBINING_MARK)) !== writing) return start;
  let end = start + 1;
  while (end < limit && (bmp[units[end]] & WRITING) === writing) end++;
  return end === limit || units[end] === SPACE ? end : start;
}
