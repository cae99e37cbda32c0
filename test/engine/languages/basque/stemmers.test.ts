import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'basque', [
  ['removes suffixes repeatedly', 'mendietako edertasuna ikusgarria idazlea', 'mendi eder ikus idaz'],
  [
    'goes on in front of an ending that stays',
    'mendietazehar lanaldiatseden borrokajoka bostminutuko',
    'mendizehar lanatseden borrokajo bostminutu',
  ],
]);

expectTerms([
  [
    'the basque analyzer drops stop words and stems the rest',
    { analyzer: 'basque', text: 'Mendietako etxeak eta Zuhaitzak' },
    ['mendi', 'etxe', 'zuhai'],
  ],
]);
