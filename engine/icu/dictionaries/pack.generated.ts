// Written by `npm run dicts -- icu-words`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'icu-words',
  id: '1abd3b1318840e418177ef60',
  indexLength: 900,
  indexChecksum: 2825879124,
};
