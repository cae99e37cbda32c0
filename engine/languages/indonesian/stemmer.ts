// Tala's stemmer, as Lucene has it.
import type { Outcome } from '../stemming/affix-rules.ts';
import { AN, beforeConsonantAndEr, beforeVowel, confix, defineConfixStemmer, I, KAN } from './confixes.ts';

const WHOLE_WORD_AJAR: Outcome = { when: (word, at) => at === word.length, to: 'ajar' };

const OUTER = [
  confix(
    [
      ['di ter me mem men meng', ''],
      ['meny', { when: beforeVowel, to: 's' }],
    ],
    [KAN, I],
  ),
  confix(
    [
      ['ke pem peng', ''],
      ['peny', { when: beforeVowel, to: 's' }, ''],
      ['pen', { when: beforeVowel, to: 't' }, ''],
    ],
    [AN],
  ),
];
const INNER = [
  confix(
    [
      ['ber', ''],
      ['belajar', WHOLE_WORD_AJAR],
      ['be', { when: beforeConsonantAndEr, to: '' }],
    ],
    [KAN, AN],
  ),
  confix(
    [
      ['per', ''],
      ['pelajar', WHOLE_WORD_AJAR],
    ],
    [KAN, AN, I],
  ),
  confix([['pe', '']], [AN, I]),
];

export const stemIndonesian = defineConfixStemmer(OUTER, INNER);
