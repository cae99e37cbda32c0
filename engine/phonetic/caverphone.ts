// What both versions of David Hood's Caverphone (2002, 2004) share. While a word is rewritten, 2 marks a silent
// consonant, 3 a vowel, and a capital a settled sound.
import { lowerCase } from '../text/strings.ts';
import { type Rewrite, rewrite } from './spelling.ts';

/** Brings the spellings of each consonant together, and marks the vowels. */
export const respellings = (): Rewrite[] => [
  [/^gn/, '2n'],
  [/mb$/, 'm2'],
  [/c(?=q)|t(?=ch)|d(?=g)/g, '2'],
  [/c(?=[eiy])|t(?=i[ao])/g, 's'],
  [/[cqx]/g, 'k'],
  [/v|p(?=h)/g, 'f'],
  [/d/g, 't'],
  [/b/g, 'p'],
  [/sh/g, 's2'],
  [/z/g, 's'],
  [/^[aeiou]/, 'A'],
  [/[aeiou]/g, '3'],
];

/** Settles the consonants that sound wherever they stand, and a first H. */
export const firmConsonants = (): Rewrite[] => [
  [/3gh3/g, '3kh3'],
  [/gh/g, '22'],
  [/[gk]+/g, 'K'],
  [/s+/g, 'S'],
  [/t+/g, 'T'],
  [/p+/g, 'P'],
  [/f+/g, 'F'],
  [/m+/g, 'M'],
  [/n+/g, 'N'],
  [/^h/, 'A'],
];

/** The sounds that the rewrites settle, cut or padded to the length. */
export function caverphone(term: string, rewrites: readonly Rewrite[], length: number): string {
  const word = lowerCase(term).replace(/[^a-z]/g, '');
  return rewrite(word, rewrites)
    .replace(/[^A-Z]/g, '')
    .slice(0, length)
    .padEnd(length, '1');
}
