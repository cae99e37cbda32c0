// Verbs whose past participle has another vowel than their present stem.
import type { Rule } from '../stemming/affix-rules.ts';
import { GE } from './region.ts';

type Verb = readonly [participleStem: string, presentStem: string];

const ENDING_IN_N: readonly Verb[] = [
  ['װיז', 'װײז'],
  ['טריב', 'טרײב'],
  ['קליב', 'קלײב'],
  ['ריב', 'רײב'],
  ['שװיג', 'שװײג'],
  ['שמיס', 'שמײס'],
  ['שניט', 'שנײד'],
  ['שריב', 'שרײב'],
  ['בונד', 'בינד'],
  ['װוטש', 'װיטש'],
  ['זונג', 'זינג'],
  ['טרונק', 'טרינק'],
  ['צװונג', 'צװינג'],
  ['שלונג', 'שלינג'],
  ['בױג', 'בײג'],
  ['הױב', 'הײב'],
  ['פארלױר', 'פארליר'],
  ['שװױר', 'שװער'],
];
const ENDING_IN_EN: readonly Verb[] = [
  ['גאנג', 'גײ'],
  ['נומ', 'נעמ'],
  ['שטאנ', 'שטײ'],
];
/** These end in -n too, but without ge- they could be other words. */
const ONLY_AFTER_GE: readonly Verb[] = [
  ['מיט', 'מײד'],
  ['ביט', 'בײט'],
  ['ביס', 'בײס'],
  ['ליט', 'לײט'],
  ['ריס', 'רײס'],
];

export const PARTICIPLE_STEMS: readonly Rule[] = [...ENDING_IN_N, ...ENDING_IN_EN, ...ONLY_AFTER_GE];

export const PARTICIPLES: readonly Rule[] = [
  ...ENDING_IN_N.map(([stem, present]): Rule => [`${stem}נ`, present]),
  ...ENDING_IN_EN.map(([stem, present]): Rule => [`${stem}ענ`, present]),
  ...ONLY_AFTER_GE.map(([stem, present]): Rule => [`${GE}${stem}נ`, present]),
];
