import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Finnish', [
  [
    'removes particles and possessives',
    'talossakin kirjani autollaan kauniisti ystäväkseni',
    'talo kirj auto kauniist ystäv',
  ],
  ['removes cases', 'taloon maahan huoneeseen kaloiden veden tyttöä', 'talo maaha huone kalo vede tytö'],
  ['removes plurals and degrees', 'kissat taloissa suurimmat vanhempi', 'kis talo suurim vanhemp'],
  ['undoubles the last consonant', 'kukka takki', 'kuk tak'],
]);

expectStems('stemmer', 'light_finnish', [
  ['removes clitics and cases', 'talossakinko kirjalla rakkauden vastauksen taloihin', 'talo kir rakau vastau talo'],
  ['shortens runs of k, p and t', 'kauppias tyttönen', 'kaupia tyton'],
  ['leaves short words whole', 'yö pää', 'yö pää'],
]);

expectStems('stemmer', 'light_finish', [['is an old spelling', 'kirjalla', 'kir']]);

expectTerms([
  [
    'the analyzer drops stop words and stems',
    { analyzer: 'finnish', text: 'Kissat ja koirat ovat pihalla' },
    ['kis', 'koira', 'piha'],
  ],
]);
