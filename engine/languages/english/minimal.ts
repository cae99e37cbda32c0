// The S-stemmer of Donna Harman's "How effective is suffixing?" (1991).
import { KEEP, suffixes } from '../stemming/affix-rules.ts';
import { after, all, not, stemOfAtLeast } from '../stemming/conditions.ts';
import { defineStemmer } from '../stemming/stemmer.ts';

const removePlural = suffixes([
  ['ies', { when: all(stemOfAtLeast(1), not(after('a e'))), to: 'y' }],
  ['aes ees oes us ss', KEEP],
  ['s', { when: stemOfAtLeast(2), to: '' }],
]);

export const stemMinimalEnglish = defineStemmer(removePlural);
