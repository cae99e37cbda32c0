import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'italian', [
  ['removes attached pronouns', 'portandoglielo mangiarlo', 'port mang'],
  ['removes derivational suffixes', 'comunicativo velocemente possibilità rivoluzioni', 'comun veloc possibil rivolu'],
  [
    'removes verb endings and final vowels',
    'canterebbero barche perché gioiello acquai',
    'cant barc perc gioiell acqua',
  ],
  ['has one exception', 'divano divani', 'divan divan'],
]);

expectStems('stemmer', 'light_italian', [
  ['removes gender and number', 'barche negozio gattini perché gatto', 'barc negoz gattin perc gatto'],
]);

expectTerms([
  [
    'the italian analyzer drops stop words and stems the rest',
    { analyzer: 'italian', text: "Dell'isola e le Barche" },
    ['isola', 'barc'],
  ],
]);
