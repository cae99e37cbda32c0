// Written by `npm run dicts -- serbian`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'serbian',
  id: '31243a56ddc54e30ea689685',
  indexLength: 122,
  indexChecksum: 1211949643,
};
