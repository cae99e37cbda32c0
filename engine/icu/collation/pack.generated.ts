// Written by `npm run dicts -- icu-collation`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'icu-collation',
  id: '67185af67e61bf79aee12c2f',
  indexLength: 16721,
  indexChecksum: 491992362,
};
