// Written by `npm run dicts -- smartcn`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'smartcn',
  id: '9271a67b1e0edfe5a6693698',
  indexLength: 1679,
  indexChecksum: 2022098186,
};
