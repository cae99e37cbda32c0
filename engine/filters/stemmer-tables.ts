// The languages of the `snowball` and `stemmer` filters. A new stemmer needs its import and one line here.

import { stemSnowballArabic } from '../languages/arabic/snowball.ts';
import { stemArabic } from '../languages/arabic/stemmer.ts';
import { stemSnowballArmenian } from '../languages/armenian/snowball.ts';
import { stemSnowballBasque } from '../languages/basque/snowball.ts';
import { stemBengali } from '../languages/bengali/stemmer.ts';
import { stemBrazilian } from '../languages/brazilian/stemmer.ts';
import { stemBulgarian } from '../languages/bulgarian/stemmer.ts';
import { stemSnowballCatalan } from '../languages/catalan/snowball.ts';
import { stemCzech } from '../languages/czech/stemmer.ts';
import { stemSnowballDanish } from '../languages/danish/snowball.ts';
import { stemSnowballDutch } from '../languages/dutch/snowball.ts';
import { stemKrovetz } from '../languages/english/kstem.ts';
import { stemMinimalEnglish } from '../languages/english/minimal.ts';
import { stemEnglishPlural } from '../languages/english/plural.ts';
import { stemPorter } from '../languages/english/porter.ts';
import { removePossessive } from '../languages/english/possessive.ts';
import { stemSnowballEnglish } from '../languages/english/snowball.ts';
import { stemSnowballPorter } from '../languages/english/snowball-porter.ts';
import { stemSnowballEstonian } from '../languages/estonian/snowball.ts';
import { stemLightFinnish } from '../languages/finnish/light.ts';
import { stemSnowballFinnish } from '../languages/finnish/snowball.ts';
import { stemLightFrench } from '../languages/french/light.ts';
import { stemMinimalFrench } from '../languages/french/minimal.ts';
import { stemSnowballFrench } from '../languages/french/snowball.ts';
import { stemGalician, stemMinimalGalician } from '../languages/galician/rslp.ts';
import { stemLightGerman } from '../languages/german/light.ts';
import { stemMinimalGerman } from '../languages/german/minimal.ts';
import { stemSnowballGerman } from '../languages/german/snowball.ts';
import { stemSnowballGreek } from '../languages/greek/snowball.ts';
import { stemGreek } from '../languages/greek/stemmer.ts';
import { stemSnowballHindi } from '../languages/hindi/snowball.ts';
import { stemHindi } from '../languages/hindi/stemmer.ts';
import { stemLightHungarian } from '../languages/hungarian/light.ts';
import { stemSnowballHungarian } from '../languages/hungarian/snowball.ts';
import { stemSnowballIndonesian } from '../languages/indonesian/snowball.ts';
import { stemIndonesian } from '../languages/indonesian/stemmer.ts';
import { stemSnowballIrish } from '../languages/irish/snowball.ts';
import { stemLightItalian } from '../languages/italian/light.ts';
import { stemSnowballItalian } from '../languages/italian/snowball.ts';
import { stemLatvian } from '../languages/latvian/stemmer.ts';
import { stemSnowballLithuanian } from '../languages/lithuanian/snowball.ts';
import { stemSnowballNepali } from '../languages/nepali/snowball.ts';
import { stemLightBokmal, stemLightNynorsk } from '../languages/norwegian/light.ts';
import { stemMinimalBokmal, stemMinimalNynorsk } from '../languages/norwegian/minimal.ts';
import { stemSnowballNorwegian } from '../languages/norwegian/snowball.ts';
import { stemPersian } from '../languages/persian/stemmer.ts';
import { stemLightPortuguese } from '../languages/portuguese/light.ts';
import { stemMinimalPortuguese, stemPortugueseRslp } from '../languages/portuguese/rslp.ts';
import { stemSnowballPortuguese } from '../languages/portuguese/snowball.ts';
import { stemSnowballRomanian } from '../languages/romanian/snowball.ts';
import { stemLightRussian } from '../languages/russian/light.ts';
import { stemSnowballRussian } from '../languages/russian/snowball.ts';
import { stemSnowballSerbian } from '../languages/serbian/snowball.ts';
import { stemSorani } from '../languages/sorani/stemmer.ts';
import { stemLightSpanish } from '../languages/spanish/light.ts';
import { stemSnowballSpanish } from '../languages/spanish/snowball.ts';
import type { Stemmer } from '../languages/stemming/stemmer.ts';
import { stemLightSwedish } from '../languages/swedish/light.ts';
import { stemSnowballSwedish } from '../languages/swedish/snowball.ts';
import { stemSnowballTamil } from '../languages/tamil/snowball.ts';
import { stemSnowballTurkish } from '../languages/turkish/snowball.ts';
import { stemSnowballYiddish } from '../languages/yiddish/snowball.ts';

export const SNOWBALL_STEMMERS: Readonly<Record<string, Stemmer>> = {
  Arabic: stemSnowballArabic,
  Armenian: stemSnowballArmenian,
  Basque: stemSnowballBasque,
  Catalan: stemSnowballCatalan,
  Danish: stemSnowballDanish,
  Dutch: stemSnowballDutch,
  English: stemSnowballEnglish,
  Estonian: stemSnowballEstonian,
  Finnish: stemSnowballFinnish,
  French: stemSnowballFrench,
  German: stemSnowballGerman,
  German2: stemSnowballGerman,
  Greek: stemSnowballGreek,
  Hindi: stemSnowballHindi,
  Hungarian: stemSnowballHungarian,
  Indonesian: stemSnowballIndonesian,
  Irish: stemSnowballIrish,
  Italian: stemSnowballItalian,
  Lithuanian: stemSnowballLithuanian,
  Nepali: stemSnowballNepali,
  Norwegian: stemSnowballNorwegian,
  Porter: stemSnowballPorter,
  Portuguese: stemSnowballPortuguese,
  Romanian: stemSnowballRomanian,
  Russian: stemSnowballRussian,
  Serbian: stemSnowballSerbian,
  Spanish: stemSnowballSpanish,
  Swedish: stemSnowballSwedish,
  Tamil: stemSnowballTamil,
  Turkish: stemSnowballTurkish,
  Yiddish: stemSnowballYiddish,
};

/** For `stemmer`, which looks a name up among Snowball's when it is not here. */
export const STEMMERS: Readonly<Record<string, Stemmer>> = {
  arabic: stemArabic,
  bengali: stemBengali,
  brazilian: stemBrazilian,
  bulgarian: stemBulgarian,
  czech: stemCzech,
  english: stemPorter,
  galician: stemGalician,
  german2: stemSnowballGerman,
  greek: stemGreek,
  hindi: stemHindi,
  indonesian: stemIndonesian,
  kstem: stemKrovetz,
  latvian: stemLatvian,
  light_english: stemKrovetz,
  light_finish: stemLightFinnish,
  light_finnish: stemLightFinnish,
  light_french: stemLightFrench,
  light_german: stemLightGerman,
  light_hungarian: stemLightHungarian,
  light_italian: stemLightItalian,
  light_norwegian: stemLightBokmal,
  light_nynorsk: stemLightNynorsk,
  light_portuguese: stemLightPortuguese,
  light_russian: stemLightRussian,
  light_spanish: stemLightSpanish,
  light_swedish: stemLightSwedish,
  minimal_english: stemMinimalEnglish,
  minimal_french: stemMinimalFrench,
  minimal_galician: stemMinimalGalician,
  minimal_german: stemMinimalGerman,
  minimal_norwegian: stemMinimalBokmal,
  minimal_nynorsk: stemMinimalNynorsk,
  minimal_portuguese: stemMinimalPortuguese,
  persian: stemPersian,
  plural_english: stemEnglishPlural,
  porter: stemPorter,
  porter2: stemSnowballEnglish,
  portuguese: stemSnowballPortuguese,
  portuguese_rslp: stemPortugueseRslp,
  possessive_english: removePossessive,
  sorani: stemSorani,
};
