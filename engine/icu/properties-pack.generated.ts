// Written by `npm run dicts -- icu-properties`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'icu-properties',
  id: 'd37468330a87d3d3edf095c3',
  indexLength: 209,
  indexChecksum: 1931672039,
};
