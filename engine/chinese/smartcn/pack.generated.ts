// Written by `npm run dicts -- smartcn`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'smartcn',
  id: '679654ce696397c5bdc7aa23',
  indexLength: 1660,
  indexChecksum: 2245803248,
};
