// Written by `npm run dicts -- kuromoji`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'kuromoji',
  id: '4b3b0e00f1738d094c8a1c05',
  indexLength: 11105,
  indexChecksum: 473039876,
};
