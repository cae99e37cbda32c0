// Written by `npm run dicts -- thai`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'thai',
  id: '5eb1392b2c4991446fe4ec6d',
  indexLength: 121,
  indexChecksum: 2702352428,
};
