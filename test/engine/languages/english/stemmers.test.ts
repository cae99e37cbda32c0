import { expect, test } from 'vitest';
import { stemPorter } from '../../../../engine/languages/english/porter.ts';
import { stemSnowballEnglish } from '../../../../engine/languages/english/snowball.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'porter', [
  ['removes plurals', 'mosses lilies oaks grass', 'moss lili oak grass'],
  [
    'mends the stem after -ed and -ing',
    'skated clipping rolling fizzed hoping snowing freed disagreed',
    'skate clip roll fizz hope snow freed disagre',
  ],
  [
    'removes suffixes in layers',
    'organizational playfulness navigators adoption opinion',
    'organiz play navig adopt opinion',
  ],
  ['has the later rules for -bli and -logi', 'possibly archaeology', 'possibl archaeolog'],
  ['leaves words of two letters', 'is as', 'is as'],
  ['tells a y that is a vowel from one that is not', 'crying toying byyed sky yed', 'cry toi by sky yed'],
  ['takes capitals and digits for consonants', 'RUNNING Running plaYing 1990s', 'RUNNING Run plaYe 1990'],
]);

expectStems('snowball', 'Porter', [
  ['keeps to the published rules', 'possibly archaeology is trekking', 'possibli archaeologi i trekk'],
  ['removes suffixes in layers', 'organizational playfulness hoping controlled', 'organiz play hope control'],
  ['lowers a capital Y only beside a marked one', 'Yards Yesterdays', 'Yard yesterdai'],
]);

expectStems('snowball', 'English', [
  ['knows irregular words', 'skies dying news only herrings', 'sky die news onli herring'],
  ['keeps long beginnings whole', 'generously communities arsenals', 'generous communiti arsenal'],
  ['removes apostrophes', "'tis owl's owls' owl's' 's", "tis owl owl owl 's"],
  ['keeps short stems readable', 'ties cries gas gaps aging added inned', 'tie cri gas gap age add in'],
  ['removes adverb endings', 'warmly hopelessly markedly happily', 'warm hopeless mark happili'],
  ['removes a final e or l', 'debate cease controll roll', 'debat ceas control roll'],
]);

expectStems('stemmer', 'possessive_english', [
  ['removes s after any of three apostrophes', "owl's OWL’S owl＇s owls' owls 's", "owl OWL owl owls' owls "],
]);

expectStems('stemmer', 'minimal_english', [
  ['removes -s and -ies', 'oaks lilies gates boxes', 'oak lily gate boxe'],
  ['leaves doubtful endings', 'moss lotus trees toes ies is', 'moss lotus trees toes ies is'],
]);

expectStems('stemmer', 'plural_english', [
  [
    'removes -es where the e is not part of the word',
    'boxes heroes dishes mosses arches lilies',
    'box hero dish moss arch lily',
  ],
  [
    'keeps the e of short and listed words',
    'axes pies snowshoes caches aches gates',
    'axe pie snowshoe cache ache gate',
  ],
  ['leaves singulars', 'moss lotus is', 'moss lotus is'],
]);

test('stems a word of a million letters', () => {
  const run = 'y'.repeat(1_000_000);
  for (const stem of [stemPorter, stemSnowballEnglish]) expect(stem(`${run}lings`) === `${run}l`).toBe(true);
});

expectStems('stemmer', 'DANISH', [['is found in any case', 'husene', 'hus']]);
