import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'catalan', [
  ['removes attached pronouns', "portar-les menja'l", 'port menj'],
  ['removes suffixes and verb endings', 'ràpidament biologia riquíssim cantàvem', 'rapid biolog riqu cant'],
  ['simplifies letters', 'col·legi veïna', 'col.leg vein'],
]);

expectTerms([
  [
    'the catalan analyzer drops stop words and stems the rest',
    { analyzer: 'catalan', text: "L'escola i els Jardins" },
    ['esc', 'jardin'],
  ],
]);
