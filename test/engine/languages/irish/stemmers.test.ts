import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'irish', [
  ['undoes initial mutations', "bhfuinneog gcapall d'fhéach tsráid", 'fuinneog capall féach sráid'],
  [
    'removes suffixes',
    'scríbhneoireacht grianghrafadóireacht ceannaímid glanfaidh seoladh',
    'scríbhneoir grianghrafadóir ceann glan seol',
  ],
]);

expectTerms([
  [
    'the irish analyzer drops stop words and stems the rest',
    { analyzer: 'irish', text: "An t-uisce agus d'Fhéach nAthair" },
    ['uisce', 'féach', 'athair'],
  ],
]);
