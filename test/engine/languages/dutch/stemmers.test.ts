import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Dutch', [
  [
    'removes inflections and undoubles',
    'katten bedden mogelijkheden tafels meisjes geheimen',
    'kat bed mogelijk tafel meisjes geheim',
  ],
  [
    'removes derivations in R2',
    'verdediging vriendelijke betaalbaar betaalbare gelegenheid',
    'verded vriendelijk betal betal geleg',
  ],
  ['shortens a double vowel', 'maan brood zee', 'man brod zee'],
  ['reads accents, i and y', 'ideeën kopiëren draaien royale yoghurts', 'ideeen kopier draai royal yoghurt'],
]);

expectTerms([
  [
    'dutch_stem spares exclusions',
    { tokenizer: 'whitespace', filter: [{ type: 'dutch_stem', stem_exclusion: ['katten'] }], text: 'katten honden' },
    ['katten', 'hond'],
  ],
  [
    'the analyzer overrides four nouns',
    { analyzer: 'dutch', text: 'Het kind en de kinderen: ei, eieren, fiets, bromfiets' },
    ['kinder', 'kinder', 'eier', 'eier', 'fiets', 'bromfiets'],
  ],
]);
