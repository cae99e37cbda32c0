// Written by `npm run dicts -- kuromoji`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'kuromoji',
  id: 'beb653381da0130c6fa79ebc',
  indexLength: 11105,
  indexChecksum: 3155398636,
};
