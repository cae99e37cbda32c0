// Postel's code, with the variant spellings that he gave.
import type { Run } from '../pipeline/stage.ts';
import { type Dialect, encodeVariants } from './postel-variants.ts';

const POSTEL: Dialect = {
  variants: [
    ['AUN', 'OWN'],
    ['OWN', 'AUN'],
    ['RB', 'RW'],
    ['RW', 'RB'],
    ['WSK', 'RSK'],
    ['RSK', 'WSK'],
  ],
  firstVowel: '0',
};

export function koelnerPhonetik(term: string, { budget }: Run): string {
  return encodeVariants(term, POSTEL, budget);
}
