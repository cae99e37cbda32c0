import { lazy } from '../lazy.ts';
import { caverphone, firmConsonants, respellings } from './caverphone.ts';
import type { Rewrite } from './spelling.ts';

const CODE_LENGTH = 6;

const rewrites = lazy((): Rewrite[] => [
  [/^([crt]|en)ough/, '$1ou2f'],
  ...respellings(),
  ...firmConsonants(),
  [/w(?=h?[3y])/g, 'W'],
  [/r(?=[3y])/g, 'R'],
  [/l(?=[3y])/g, 'L'],
  [/[jy](?=3)/g, 'Y'],
]);

export function caverphone1(term: string): string {
  return caverphone(term, rewrites(), CODE_LENGTH);
}
