// Written by `npm run dicts -- rslp`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'rslp',
  id: 'a9146e4e655321429042d229',
  indexLength: 169,
  indexChecksum: 1259557229,
};
