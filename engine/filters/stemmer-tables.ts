// The languages of the `snowball` and `stemmer` filters. A new stemmer needs its import and one line here.

import { stemMinimalEnglish } from '../languages/english/minimal.ts';
import { stemEnglishPlural } from '../languages/english/plural.ts';
import { stemPorter } from '../languages/english/porter.ts';
import { removePossessive } from '../languages/english/possessive.ts';
import { stemSnowballEnglish } from '../languages/english/snowball.ts';
import { stemSnowballPorter } from '../languages/english/snowball-porter.ts';
import type { Stemmer } from '../languages/stemming/stemmer.ts';

export const SNOWBALL_STEMMERS: Readonly<Record<string, Stemmer>> = {
  English: stemSnowballEnglish,
  Porter: stemSnowballPorter,
};

/** For `stemmer`, which looks a name up among Snowball's when it is not here. */
export const STEMMERS: Readonly<Record<string, Stemmer>> = {
  english: stemPorter,
  minimal_english: stemMinimalEnglish,
  plural_english: stemEnglishPlural,
  porter: stemPorter,
  porter2: stemSnowballEnglish,
  possessive_english: removePossessive,
};
