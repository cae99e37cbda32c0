import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Swedish', [
  ['removes inflections', 'hästarna flickornas friheten bords', 'häst flick frihet bord'],
  ['removes derivations', 'vänlig rörelse hopplöst kraftfullt ambitiöst', 'vän rör hopplös kraftfull ambitiös'],
  ['shortens a pair of consonants', 'friskt byggd', 'frisk bygg'],
]);

expectStems('stemmer', 'light_swedish', [
  ['removes a genitive and one ending', 'flickornas rörelser friheten starkast', 'flick rör fri stark'],
  ['leaves three letters', 'hus bras arne åar', 'hus bras arn åar'],
]);

expectTerms([
  [
    'the analyzer drops stop words and stems',
    { analyzer: 'swedish', text: 'Hästarna och korna på ängen' },
    ['häst', 'korn', 'äng'],
  ],
]);
