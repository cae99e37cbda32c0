import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Danish', [
  ['removes inflections', 'hestene skovens frihedens bords menus', 'hest skov frihed bord menus'],
  ['removes derivations', 'venligst kærlighed følelser håbløst', 'ven kær føl håbløs'],
  ['shortens final consonants', 'bakker friskt brugt', 'bak frisk brugt'],
]);

expectTerms([
  [
    'the analyzer drops stop words and stems',
    { analyzer: 'danish', text: 'Hestene og køerne på marken' },
    ['hest', 'køern', 'mark'],
  ],
]);
