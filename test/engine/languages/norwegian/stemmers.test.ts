import { expectTerms } from '../../../support/examples.ts';
import { expectStems } from '../../../support/stems.ts';

expectStems('snowball', 'Norwegian', [
  ['removes inflections', 'hestene frihetens studerte', 'hest frihet studer'],
  ['removes s after k only if a consonant comes first', 'fisks taks', 'fisk taks'],
  ['removes derivations', 'vennlig følelse aktivt', 'venn føl aktiv'],
]);

expectStems('stemmer', 'light_norwegian', [
  [
    'removes the endings of its own standard',
    'bilens hestene hestane gutar friheten fridom finaste fineste kjærleiken',
    'bil hest hestan gutar fri fri finas fin kjærleik',
  ],
]);

expectStems('stemmer', 'light_nynorsk', [
  [
    'removes the endings of its own standard',
    'bilens hestene hestane gutar friheten fridom finaste fineste kjærleiken',
    'bil hest hest gut frihet fri fin fines kjær',
  ],
]);

expectStems('stemmer', 'minimal_norwegian', [
  [
    'removes the endings of its own standard',
    'bilens hestene hestane gutar friheten fridom finaste fineste kjærleiken',
    'bil hest hestan gutar frihet fridom finast finest kjærleik',
  ],
]);

expectStems('stemmer', 'minimal_nynorsk', [
  [
    'removes the endings of its own standard',
    'bilens hestene hestane gutar friheten fridom finaste fineste kjærleiken',
    'bil hest hest gut frihet fridom finast finest kjærleik',
  ],
]);

expectTerms([
  [
    'the analyzer drops stop words and stems',
    { analyzer: 'norwegian', text: 'Hestene og kyrne på jordet' },
    ['hest', 'kyrn', 'jord'],
  ],
]);
