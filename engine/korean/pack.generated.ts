// Written by `npm run dicts -- nori`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'nori',
  id: 'bf27c154588b8c5eb2e22531',
  indexLength: 2590,
  indexChecksum: 3752776297,
};
