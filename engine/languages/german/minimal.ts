// Savoy, "Morphologie et recherche d'information" (2002): plurals and the feminine -innen.
import { suffixes } from '../stemming/affix-rules.ts';
import { stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';
import { translate } from '../stemming/substitutions.ts';

const removeUmlauts = translate('äöü', 'aou');
const removeEnding = suffixes([['nen en er es se e n r s', '']], { when: stemOfAtLeast(4), orShorter: true });

export const stemMinimalGerman = defineStemmer((word) => {
  if (word.length < 5) return;
  removeUmlauts(word);
  removeEnding(word);
});
