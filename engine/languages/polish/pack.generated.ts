// Written by `npm run dicts -- stempel`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'stempel',
  id: 'a276720cbca9c96ff3de7b0a',
  indexLength: 121,
  indexChecksum: 3115435897,
};
