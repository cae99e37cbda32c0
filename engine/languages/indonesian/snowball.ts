// https://snowballstem.org/algorithms/indonesian/stemmer.html
import { AN, beforeConsonantAndEr, beforeVowel, confix, defineConfixStemmer, I, KAN } from './confixes.ts';

const OUTER = [
  // The p that these restore belongs to the stem, so it starts no inner prefix.
  { ...confix([['mem', { when: beforeVowel, to: 'p' }]], [KAN, I]), standsAlone: true },
  { ...confix([['pem', { when: beforeVowel, to: 'p' }]], [AN]), standsAlone: true },
  confix(
    [
      ['di ter me mem men meng', ''],
      ['meny', { when: beforeVowel, to: 's' }],
    ],
    [KAN, I],
  ),
  confix(
    [
      ['ke pem pen peng', ''],
      ['peny', { when: beforeVowel, to: 's' }],
    ],
    [AN],
  ),
];
const INNER = [
  confix(
    [
      ['ber', ''],
      ['belajar', 'ajar'],
      ['be', { when: beforeConsonantAndEr, to: '' }],
    ],
    [KAN, AN],
  ),
  confix([['pelajar', 'ajar']], [KAN, AN, I]),
  confix([['pe per', '']], [AN, I]),
];

export const stemSnowballIndonesian = defineConfixStemmer(OUTER, INNER);
