// Russell and Odell's Soundex, in the form of the US census.
import { capitalLetters } from './spelling.ts';

/** For A to Z. Vowels are 0: they are not written, but they part two equal digits. */
const DIGITS = '01230120022455012623010202';
const CODE_LENGTH = 4;

/** A word has no code if a letter outside A to Z comes before the code is full. */
export function soundex(term: string): string {
  const word = capitalLetters(term);
  let code = '';
  let previous = '';
  for (let i = 0; i < word.length && code.length < CODE_LENGTH; i++) {
    const digit = DIGITS.charAt(word.charCodeAt(i) - 0x41);
    if (digit === '') return '';
    if (i === 0) code = word[0];
    else if (word[i] === 'H' || word[i] === 'W') continue;
    else if (digit !== '0' && digit !== previous) code += digit;
    previous = digit;
  }
  return code === '' ? '' : code.padEnd(CODE_LENGTH, '0');
}
