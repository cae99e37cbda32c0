// Martin Haase and Kai Heitmann's extension of Postel's code (2000).
import type { Run } from '../pipeline/stage.ts';
import { type Dialect, encodeVariants } from './postel-variants.ts';

const HAASE: Dialect = {
  variants: [
    ['OWN', 'AUN'],
    ['RB', 'RW'],
    ['WSK', 'RSK'],
    ['A$', 'AR'],
    ['O$', 'OW'],
    ['SCH', 'CH'],
    ['GLI', 'LI'],
    ['EAU$', 'O'],
    ['^CH', 'SCH'],
    ['AUX', 'O'],
    ['EUX', 'O'],
    ['ILLE', 'I'],
  ],
  firstVowel: '9',
};

export function haasePhonetik(term: string, { budget }: Run): string {
  return encodeVariants(term, HAASE, budget);
}
