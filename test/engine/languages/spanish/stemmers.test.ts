import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('stemmer', 'spanish', [
  [
    'removes attached pronouns',
    'comiéndoselo cantarle construyéndolo construyendolo',
    'com cant construyendol constru',
  ],
  [
    'removes derivational suffixes',
    'comparativamente responsabilidades arqueología contribuciones',
    'compar respons arqueolog contribu',
  ],
  ['removes verb endings', 'cantábamos huyeron construyeron persiguen entregue', 'cant huyeron constru persig entreg'],
]);

expectStems('stemmer', 'light_spanish', [
  ['removes gender and number', 'gatitos luces franceses camión casa', 'gatit luz frances camion casa'],
]);

expectTerms([
  [
    'the spanish analyzer drops stop words and stems the rest',
    { analyzer: 'spanish', text: 'Las luces de los Camiones' },
    ['luz', 'camion'],
  ],
]);
