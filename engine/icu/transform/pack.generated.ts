// Written by `npm run dicts -- icu-transforms`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'icu-transforms',
  id: '73dbc8c3298b27618fcb51a3',
  indexLength: 28383,
  indexChecksum: 2400954414,
};
