// Written by `npm run dicts -- icu-normalization`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'icu-normalization',
  id: 'd58535a35611bc8822eac96e',
  indexLength: 307,
  indexChecksum: 3580148518,
};
