// The case mappings of Java's String, which may change a text's length. Lucene's own are in strings.ts.
import { lazy } from '../lazy.ts';
import { CodePointLookup } from './code-point-set.ts';
import { LONG_UPPERCASE } from './full-case.generated.ts';
import { casedSet } from './regex/properties.ts';
import { codePointAt, isHighSurrogate, isLowSurrogate, lowerCase, upperCase } from './strings.ts';
import { TextBuilder } from './text-builder.ts';
import { categoryMask, inCategories, isLetter } from './unicode.ts';

/** Each generated entry is a letter of the BMP and then its upper case. */
const longUpperCases = lazy(() => new Map(LONG_UPPERCASE.split(' ').map((entry) => [entry[0], entry.slice(1)])));

const NON_ASCII = /\P{ASCII}/u;

/** ß becomes SS. */
export function fullUpperCase(text: string): string {
  // On ASCII the runtime's own mapping is the same, and faster.
  if (!NON_ASCII.test(text)) return text.toUpperCase();
  const output = new TextBuilder();
  for (const character of text) output.append(longUpperCases().get(character) ?? character);
  return upperCase(output.toString());
}

const cased = lazy(() => new CodePointLookup(casedSet()));
const WORD_PARTS = categoryMask('Lu', 'Ll', 'Lt', 'Lm', 'Lo', 'Mn', 'Me', 'Mc', 'Cf', 'Nd', 'Nl', 'No');
const JOINERS = categoryMask('Pd', 'Pc');

/** Java's words go on over one such mark between letters. */
function joinsLetters(text: string, index: number): boolean {
  const isJoiner = `.'"‧`.includes(text[index]) || inCategories(text.charCodeAt(index), JOINERS);
  return isJoiner && isLetter(text.charCodeAt(index - 1) || 0) && isLetter(text.charCodeAt(index + 1) || 0);
}

function wordHasCased(text: string, from: number, step: 1 | -1): boolean {
  for (let i = from + step; i >= 0 && i < text.length; i += step) {
    // Either half of a pair stands for the whole.
    const isSecondHalf = isLowSurrogate(text.charCodeAt(i)) && isHighSurrogate(text.charCodeAt(i - 1));
    const codePoint = codePointAt(text, isSecondHalf ? i - 1 : i);
    if (cased().has(codePoint)) return true;
    if (!inCategories(codePoint, WORD_PARTS) && !joinsLetters(text, i)) break;
  }
  return false;
}

/** İ keeps its dot, and Σ becomes ς as the last of several cased letters in a word. */
export function fullLowerCase(text: string): string {
  return lowerCase(
    text.replace(/[İΣ]/g, (letter, index: number) => {
      if (letter === 'İ') return 'i\u0307';
      return wordHasCased(text, index, -1) && !wordHasCased(text, index, 1) ? 'ς' : 'σ';
    }),
  );
}
