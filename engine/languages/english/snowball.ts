// Porter2, as it stood between Snowball 2.2 and 3.0: https://snowballstem.org/algorithms/english/stemmer.html
import { KEEP, prefixes, suffixes, wholeWords } from '../stemming/affix-rules.ts';
import {
  after,
  afterLetterOutside,
  all,
  type Condition,
  inR1,
  inR2,
  stemContains,
  stemOfAtLeast,
} from '../stemming/conditions.ts';
import { itemsOf, letters } from '../stemming/letters.ts';
import { markRegions } from '../stemming/regions.ts';
import { inTurn } from '../stemming/sequence.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import type { Word } from '../stemming/word.ts';
import { STEP_2, STEP_3, STEP_4 } from './porter-rules.ts';
import {
  afterShortSyllable,
  markConsonantY,
  mendStem,
  removeFinalE,
  undoubleFinalL,
  unmarkY,
  VOWELS,
} from './snowball-steps.ts';

const stemIrregular = wholeWords([
  ['skis', 'ski'],
  ['skies', 'sky'],
  ['dying', 'die'],
  ['lying', 'lie'],
  ['tying', 'tie'],
  ['idly', 'idl'],
  ['gently', 'gentl'],
  ['ugly', 'ugli'],
  ['early', 'earli'],
  ['only', 'onli'],
  ['singly', 'singl'],
  ['sky news howe atlas cosmos bias andes', KEEP],
]);
const isInvariant = wholeWords([['inning outing canning herring earring proceed exceed succeed', KEEP]]);

/** R1 starts after these, so that "general" and "generous" stay apart. */
const LONG_BEGINNINGS = itemsOf('gener commun arsen');

function unusualR1(word: Word): number | undefined {
  for (const beginning of LONG_BEGINNINGS) if (word.startsWith(beginning)) return beginning.length;
  return undefined;
}

const isShort: Condition = (word, at) =>
  at === 2 ? word.isIn(0, VOWELS) && word.isOutside(1, VOWELS) : afterShortSyllable(word, at);

/** As in "add", "egg" and "off". */
const AEO = letters('aeo');
const keepsDouble: Condition = (word, at) => at === 3 && word.isIn(0, AEO);

const removeOpeningApostrophe = prefixes([["'", '']]);
const step0 = suffixes([["' 's 's'", '']]);
const step1a = suffixes([
  ['sses', 'ss'],
  ['ied ies', { when: stemOfAtLeast(2), to: 'i' }, 'ie'],
  ['s', { when: (word, at) => word.lastIn(VOWELS, at - 1) >= 0, to: '' }],
  ['us ss', KEEP],
]);
const step1b = suffixes([
  ['eed eedly', { when: inR1, to: 'ee' }],
  ['ed edly ing ingly', { when: stemContains(VOWELS), to: '', next: mendStem(isShort, keepsDouble) }],
]);
const step1c = suffixes([['y Y', 'i']], { when: all(stemOfAtLeast(2), afterLetterOutside(VOWELS)) });
const step2 = suffixes(
  [
    ...STEP_2,
    ['abli', 'able'],
    ['bli', 'ble'],
    ['ogi', { when: after('l'), to: 'og' }],
    ['fulli', 'ful'],
    ['lessli', 'less'],
    ['li', { when: after('c d e g h k m n r t'), to: '' }],
  ],
  { when: inR1 },
);
const step3 = suffixes([...STEP_3, ['tional', 'tion'], ['ational', 'ate'], ['ative', { when: inR2, to: '' }]], {
  when: inR1,
});
const step4 = suffixes(STEP_4, { when: inR2 });
const steps1bTo4 = inTurn(step1b, step1c, step2, step3, step4);
const step5 = removeFinalE(isShort);

export const stemSnowballEnglish = defineStemmer((word) => {
  if (word.length <= 2 || stemIrregular(word)) return;
  removeOpeningApostrophe(word);
  const marked = markConsonantY(word);
  markRegions(word, VOWELS, unusualR1(word));
  step0(word);
  step1a(word);
  if (!isInvariant(word)) {
    steps1bTo4(word);
    if (!step5(word)) undoubleFinalL(word);
  }
  if (marked) unmarkY(word);
});
