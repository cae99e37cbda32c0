// Written by `npm run dicts -- word-lists`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'word-lists',
  id: 'c4ef7c647c1141b9d0a0f2ad',
  indexLength: 1453,
  indexChecksum: 4126721578,
};
