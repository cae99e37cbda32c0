import { lazy } from '../lazy.ts';
import { caverphone, firmConsonants, respellings } from './caverphone.ts';
import type { Rewrite } from './spelling.ts';

const CODE_LENGTH = 10;

const rewrites = lazy((): Rewrite[] => [
  [/e$/, ''],
  [/^([crt]|en|tr)ough/, '$1ou2f'],
  ...respellings(),
  [/^[jy](?=3)/, 'Y'],
  [/^[jy]/, 'A'],
  [/[jy]/g, '3'],
  ...firmConsonants(),
  // A last W, R or L turns into a vowel. Each does so in its turn, which the letters after it in this order can see.
  [/w(?=h?3)/g, 'W'],
  [/w$/, '3'],
  [/r(?=3)/g, 'R'],
  [/r$/, '3'],
  [/l(?=3)/g, 'L'],
  [/l$/, '3'],
  [/[2hlrw]/g, ''],
  [/3$/, 'A'],
]);

export function caverphone2(term: string): string {
  return caverphone(term, rewrites(), CODE_LENGTH);
}
