import { mapCodePoints } from '../../text/strings.ts';
import { toLowerCase } from '../../text/unicode.ts';

const PREFIXED_VOWEL = /^[nt][AEIOUÁÉÍÓÚ]/;

/** A quirk: the reference goes by UTF-16 units here, so capitals beyond the BMP stay. */
function lowerInBmp(codePoint: number): number {
  return codePoint > 0xffff ? codePoint : toLowerCase(codePoint);
}

/** Lower case, with the hyphen that a prefixed n or t takes before a small vowel: nAthair gives n-athair. */
export function irishLowerCase(term: string): string {
  return mapCodePoints(PREFIXED_VOWEL.test(term) ? `${term[0]}-${term.slice(1)}` : term, lowerInBmp);
}
