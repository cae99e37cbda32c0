// A light form of the algorithm in Kreslins, "A Stemming Algorithm for Latvian" (1996): nouns and adjectives only.
import { type Outcome, suffixes } from '../stemming/affix-rules.ts';
import { stemContains, stemOfAtLeast } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const REMOVE: Outcome = { when: stemContains(letters('aāeēiīouū')), to: '' };

const unpalatalize = suffixes([
  ['pj', 'p'],
  ['bj', 'b'],
  ['mj', 'm'],
  ['vj', 'v'],
  ['šņ', 'sn'],
  ['žņ', 'zn'],
  ['šļ', 'sl'],
  ['žļ', 'zl'],
  ['ļņ', 'ln'],
  ['ļļ', 'll'],
  ['č', 'c'],
  ['ļ', 'l'],
  ['ņ', 'n'],
]);
const unpalatalizeBeforeU = suffixes([...unpalatalize.rules, ['kš', 'kst'], ['ņņ', 'nn']]);

export const stemLatvian = defineStemmer(
  suffixes(
    [
      ['ajiem ajai ajam ajām ajos ajās ajā ais ai ei am ām ēm im īm um as ās es ēs is īs ij ā e ē ī o ū s š', REMOVE],
      ['iem os a i', { ...REMOVE, next: unpalatalize }],
      ['us u', { ...REMOVE, next: unpalatalizeBeforeU }],
      // A quirk: this ending alone goes from a stem with no vowel too.
      ['ie', ''],
    ],
    { when: stemOfAtLeast(3), orShorter: true },
  ),
);
