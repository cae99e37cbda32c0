// Soundex with finer groups, written vowels and no limit on length.
import { TextBuilder } from '../text/text-builder.ts';
import { capitalLetters } from './spelling.ts';

/** For A to Z. Other letters are not written, but they part two equal digits. */
const DIGITS = '01360240043788015936020505';

export function refinedSoundex(term: string): string {
  const word = capitalLetters(term);
  const digits = new TextBuilder();
  let previous = '';
  for (let i = 0; i < word.length; i++) {
    const digit = DIGITS.charAt(word.charCodeAt(i) - 0x41);
    if (digit !== previous) digits.append(digit);
    previous = digit;
  }
  return word.charAt(0) + digits.toString();
}
