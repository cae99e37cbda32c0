// Written by `npm run dicts -- icu-breaks`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'icu-breaks',
  id: '4860832a0097cecb404b5f05',
  indexLength: 266,
  indexChecksum: 821389466,
};
