import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'latvian', [
  ['removes the endings of nouns and adjectives', 'lielajiem kokiem māsām zaļais', 'liel kok mās zaļ'],
  ['undoes palatalization', 'upju brāļiem lāči zvaigžņu viļņi', 'up brāl lāc zvaigzn viln'],
  ['has two more rules before u', 'pirkšu pirkša pinņņu pinņņa', 'pirkst pirkš pinnn pinņn'],
  ['wants a vowel and three letters in the stem', 'krsta krstie osa', 'krsta krst osa'],
]);

expectTerms([
  [
    'the latvian analyzer drops stop words and stems',
    { analyzer: 'latvian', text: 'Bērni un vecāki staigā pa mežiem' },
    ['bērn', 'vecāk', 'staig', 'mež'],
  ],
]);
