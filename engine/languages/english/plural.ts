// OpenSearch's stemmer for plurals: the S-stemmer, with rules for the e that -es leaves behind.
import { KEEP, suffixes } from '../stemming/affix-rules.ts';
import { type Condition, stemOfAtLeast } from '../stemming/conditions.ts';
import { itemsOf } from '../stemming/letters.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const PLURALS_OF_FINAL_E = itemsOf(`
  shoes canoes oboes
  cliches avalanches mustaches moustaches quiches headaches heartaches porsches tranches caches`);

/** A quirk: the word may end with a listed one, or be the end of one, as "aches" is. */
const losesE: Condition = (word, at) =>
  at >= 1 && !PLURALS_OF_FINAL_E.some((plural) => word.endsWith(plural.slice(-word.length)));

const removePlural = suffixes(
  [
    ['ies', { when: stemOfAtLeast(2), to: 'y' }],
    ['xes', { when: stemOfAtLeast(2), to: 'x' }],
    ['oes', { when: losesE, to: 'o' }],
    ['ches', { when: losesE, to: 'ch' }],
    ['shes', { when: stemOfAtLeast(1), to: 'sh' }],
    ['sses', { when: stemOfAtLeast(1), to: 'ss' }],
    ['us ss', KEEP],
    ['s', { when: stemOfAtLeast(2), to: '' }],
  ],
  { orShorter: true },
);

export const stemEnglishPlural = defineStemmer(removePlural);
