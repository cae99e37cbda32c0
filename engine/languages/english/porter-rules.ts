// What the three descendants of M. F. Porter's "An algorithm for suffix stripping" (1980) have kept of its tables.
import { KEEP, type Rule, suffixes } from '../stemming/affix-rules.ts';
import { after } from '../stemming/conditions.ts';

export const removePlural = suffixes([
  ['sses', 'ss'],
  ['ies', 'i'],
  ['ss', KEEP],
  ['s', ''],
]);

/** Stems that get an e back when they lose -ed or -ing. */
export const restoreE = suffixes([
  ['at', 'ate'],
  ['bl', 'ble'],
  ['iz', 'ize'],
]);

export const STEP_2: readonly Rule[] = [
  ['tional', 'tion'],
  ['enci', 'ence'],
  ['anci', 'ance'],
  ['entli', 'ent'],
  ['izer ization', 'ize'],
  ['ational ation ator', 'ate'],
  ['alism aliti alli', 'al'],
  ['fulness', 'ful'],
  ['ousli ousness', 'ous'],
  ['iveness iviti', 'ive'],
  ['biliti', 'ble'],
];

export const STEP_3: readonly Rule[] = [
  ['alize', 'al'],
  ['icate iciti ical', 'ic'],
  ['ful ness', ''],
];

export const STEP_4: readonly Rule[] = [
  ['al ance ence er ic able ible ant ement ment ent ism ate iti ous ive ize', ''],
  ['ion', { when: after('s t'), to: '' }],
];
