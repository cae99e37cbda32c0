// https://snowballstem.org/algorithms/yiddish/stemmer.html
import { KEEP, type Outcome, suffixes } from '../stemming/affix-rules.ts';
import { after, afterLetterIn, all, inR1 } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { substitute } from '../stemming/substitutions.ts';
import { CONSONANTS, GE, markRegion, TSU } from './region.ts';
import { PARTICIPLE_STEMS, PARTICIPLES } from './strong-verbs.ts';

const POINTS =
  '\u05b0 \u05b1 \u05b2 \u05b3 \u05b4 \u05b5 \u05b6 \u05b7 \u05b8 \u05b9 \u05bb \u05bc \u05bf \u05c1 \u05c2';

const respell = substitute([
  // Two letters become a ligature, unless a point shows that the second is a vowel of its own.
  ['וו', 'װ'],
  ['וי', 'ױ'],
  ['יי', 'ײ'],
  ['וו\u05bc', 'וו'],
  ['וי\u05b4', 'וי'],
  ['יי\u05b4', 'יי'],
  // Final forms
  ['ך', 'כ'],
  ['ם', 'מ'],
  ['ן', 'נ'],
  ['ף', 'פ'],
  ['ץ', 'צ'],
  [POINTS, ''],
]);

const REMOVE: Outcome = { when: inR1, to: '' };
const NOUN_SUFFIXES = 'ונג שאפט הײט קײט יקײט';
const ENDINGS = `
  ט נ ס ע ימ נס סט עט עמ ענ
  עס ער יזמ לעכ סטו סטנ סטע עטנ עטס עטע
  עלע ערס יסטנ סטער עטער עלעכ עלענ עלעס יזמענ ענערס
`;

const afterGimlOrShin = after('ג ש');

const removeEnding = suffixes([
  [ENDINGS, REMOVE],
  [NOUN_SUFFIXES, REMOVE],
  ['יע', KEEP],
  ['יעס', { when: inR1, to: 'יע' }],
  ['ות', { when: inR1, to: 'ה' }],
  ['ענע ענעמ ענער ענס', { ...REMOVE, next: suffixes(PARTICIPLE_STEMS) }],
  // A t outside R1 belongs to the stem, so only what follows it goes.
  [
    'טנ טס טע טנס טער טענע טענעמ טענער',
    { ...REMOVE, next: suffixes([['בראכ געבראכ', 'ברענג']]) },
    { to: 'ט', next: suffixes([['בראכט געבראכט', 'ברענגט']]) },
  ],
  // In -gist and -shist, only the t is an ending.
  ['יסט', { when: all(afterGimlOrShin, (word, at) => inR1(word, at + 2)), to: 'יס' }, REMOVE],
  ['גײנ', 'גײ'],
  ['בראכט', 'ברענג'],
  ...PARTICIPLES,
]);
const removeNounSuffix = suffixes([
  [NOUN_SUFFIXES, REMOVE],
  ['ל', { when: all(inR1, afterLetterIn(CONSONANTS)), to: '' }],
]);
const removeAdjectiveSuffix = suffixes([
  ['יג יק יש דיק ניק נדיק ענדיק', REMOVE],
  ['בליק גליק', KEEP],
]);
const removeStandIns = substitute([[`${GE} ${TSU}`, '']]);

export const stemSnowballYiddish = defineStemmer((word) => {
  respell(word);
  markRegion(word);
  removeEnding(word);
  removeNounSuffix(word);
  removeAdjectiveSuffix(word);
  removeStandIns(word);
});
