import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Estonian', [
  ['knows irregular verbs', 'jõin süüakse tehti loeksime', 'joo söö tegi luge'],
  ['removes emphasis', 'raamatki majagi', 'raama maja'],
  ['removes verb endings', 'kirjutasime laulaksin räägib hoitakse', 'kirjuta laula räägi hoita'],
  [
    'removes noun endings',
    'raamatutest majadele eestlaste õnnelikke suurema aastate',
    'raama maja eestlase õnneliku suure aasta',
  ],
  ['weakens a double stop', 'pakette tippe minuteid', 'pakete tipe minute'],
]);

expectTerms([
  [
    'the analyzer drops stop words and stems',
    { analyzer: 'estonian', text: 'Kassid ja koerad on aias' },
    ['kas', 'koera', 'on', 'aias'],
  ],
]);
