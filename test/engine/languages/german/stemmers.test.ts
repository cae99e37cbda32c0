import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'German', [
  [
    'removes inflections',
    'gärten kindern kleinsten tags autos ergebnisse systems system',
    'gart kind klein tag autos ergebnis system system',
  ],
  [
    'removes derivations in R2',
    'beleidigung freundlichkeit sicherheit ewigkeit malerisch',
    'beleid freundlich sich ewig maler',
  ],
  ['reads ae, oe and ue as umlauts', 'baeume loewen tueren quelle feuer straße', 'baum low tur quell feu strass'],
]);

expectStems('snowball', 'German2', [['is the same algorithm', 'baeume bäume', 'baum baum']]);

expectStems('stemmer', 'german2', [['is the same algorithm', 'loewen löwen', 'low low']]);

expectStems('stemmer', 'light_german', [
  [
    'removes two layers of endings',
    'kindern kleinsten ältestes tags autos schönerem',
    'kind klein alt tag autos schon',
  ],
  ['leaves three letters', 'see eier ern ernst', 'see eier ern ern'],
  ['removes accents, but not that of e', 'bär voilà café', 'bar voila café'],
]);

expectStems('stemmer', 'minimal_german', [
  ['removes plurals', 'ärztinnen gärten ergebnisse autos', 'arztin gart ergebnis auto'],
  ['leaves short words whole', 'bär öfen', 'bär öfen'],
]);

expectTerms([
  [
    'german_normalization folds umlauts and ß',
    { tokenizer: 'whitespace', filter: ['german_normalization'], text: 'bär baer tuer ueber größe Ärger' },
    ['bar', 'bar', 'tur', 'uber', 'grosse', 'Ärger'],
  ],
  [
    'german_normalization keeps ue after a vowel or q',
    { tokenizer: 'whitespace', filter: ['german_normalization'], text: 'feuer quelle bauen aee' },
    ['feuer', 'quelle', 'bauen', 'ae'],
  ],
  [
    'german_normalization serves in a normalizer',
    { filter: ['german_normalization'], text: 'süße öle' },
    ['susse ole'],
  ],
  [
    'german_stem strips endings but not parts of a sound',
    { tokenizer: 'whitespace', filter: ['german_stem'], text: 'Kindern Tische singend Masten Flüsse Maße Knie' },
    ['kind', 'tisch', 'sing', 'mast', 'fluss', 'mass', 'knie'],
  ],
  [
    'german_stem mends feminines, Latin plurals and participles',
    { tokenizer: 'whitespace', filter: ['german_stem'], text: 'Malerinnen Matrizen aufgegeben' },
    ['maleri', 'matrix', 'aufgeb'],
  ],
  [
    'german_stem only lowers a term with other characters',
    { tokenizer: 'whitespace', filter: ['german_stem'], text: 'A4-Seiten' },
    ['a4-seiten'],
  ],
  [
    'german_stem protects exclusions from later stemmers',
    {
      tokenizer: 'whitespace',
      filter: [{ type: 'german_stem', stem_exclusion: ['Autos'] }, 'porter_stem'],
      text: 'Autos Gärten',
    },
    ['Autos', 'gar'],
  ],
  [
    'the analyzer drops stop words, normalizes and stems',
    { analyzer: 'german', text: 'Die Bäume und Sträucher der Straße' },
    ['baum', 'strauch', 'strass'],
  ],
]);
