// As of Snowball 2.2: https://snowballstem.org/algorithms/finnish/stemmer.html
import { type Rule, suffixes } from '../stemming/affix-rules.ts';
import { after, afterLetterIn, all, type Condition, either, inR2, not } from '../stemming/conditions.ts';
import { letters } from '../stemming/letters.ts';
import { markRegions, R1, R2 } from '../stemming/regions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';

const VOWELS = letters('aeiouyäö');
const CONSONANTS = letters('bcdfghjklmnpqrstvwxz');
const LONG_VOWELS = 'aa ee ii oo uu ää öö';

const afterVowel = afterLetterIn(VOWELS);
const afterLongVowel = after(LONG_VOWELS);
const afterVowelAndI = after('ai ei ii oi ui äi öi');
const afterConsonantAndVowel: Condition = (word, at) => word.isIn(at - 2, CONSONANTS) && word.isIn(at - 1, VOWELS);
const removeLast = (word: Word): void => word.removeLast();

const removeParticle = suffixes(
  [
    ['kin kaan kään ko kö han hän pa pä', { when: either(afterVowel, after('n t')), to: '' }],
    ['sti', { when: inR2, to: '' }],
  ],
  { within: R1 },
);

const removePossessive = suffixes(
  [
    ['si', { when: not(after('k')), to: '' }],
    ['ni', { to: '', next: suffixes([['kse', 'ksi']]) }],
    ['nsa nsä mme nne', ''],
    ['an', { when: after('ta ssa lla na'), to: '' }],
    ['än', { when: after('tä ssä llä nä'), to: '' }],
    ['en', { when: after('lle ine'), to: '' }],
  ],
  { within: R1 },
);

/** The genitive, or the illative with the vowel that it has lengthened. */
const removeN = suffixes([['n', { when: after(`${LONG_VOWELS} ie`), to: '', next: removeLast }, '']]);

const removeCase = suffixes(
  [
    ...Array.from('aeioäö', (vowel): Rule => [`h${vowel}n`, { when: after(vowel), to: '' }]),
    ['siin den tten', { when: afterVowelAndI, to: '' }, { next: removeN }],
    ['seen', { when: afterLongVowel, to: '' }, { next: removeN }],
    ['n', { next: removeN }],
    ['a ä', { when: afterConsonantAndVowel, to: '' }],
    ['tta ttä', { when: after('e'), to: '' }],
    ['ta tä ssa ssä sta stä lla llä lta ltä lle na nä ksi ine', ''],
  ],
  { within: R1 },
);

const notAfterPo = not(after('po'));
const removeOtherEnding = suffixes(
  [
    ['mpi mpa mpä mmi mma mmä', { when: notAfterPo, to: '' }],
    ['impi impa impä immi imma immä eja ejä', ''],
  ],
  { within: R2 },
);

const removeIPlural = suffixes([['i j', '']], { within: R1 });
const removeDegree = suffixes(
  [
    ['mma', { when: notAfterPo, to: '' }],
    ['imma', ''],
  ],
  { within: R2 },
);
const removeTPlural = suffixes([['t', { when: afterVowel, to: '', next: removeDegree }]], { within: R1 });

const TIDYING_STEPS = [
  suffixes([[LONG_VOWELS, { next: removeLast }]], { within: R1 }),
  suffixes([['a ä e i', '']], { when: all(afterLetterIn(CONSONANTS), (word, at) => at > word.r1) }),
  suffixes([['oj uj', { next: removeLast }]], { within: R1 }),
  suffixes([['jo', 'j']], { within: R1 }),
];

function undoubleLastConsonant(word: Word): void {
  let end = word.length;
  while (word.isIn(end - 1, VOWELS)) end--;
  if (word.isIn(end - 1, CONSONANTS) && word.endsInDouble(end)) word.replace(end - 1, end, '');
}

export const stemSnowballFinnish = defineStemmer((word) => {
  markRegions(word, VOWELS);
  removeParticle(word);
  removePossessive(word);
  const hadCase = removeCase(word);
  removeOtherEnding(word);
  if (hadCase) removeIPlural(word);
  else removeTPlural(word);
  for (const tidy of TIDYING_STEPS) tidy(word);
  undoubleLastConsonant(word);
});
