// Written by `npm run dicts -- ukrainian`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'ukrainian',
  id: 'c7d4635250447bf1b1ca88a7',
  indexLength: 127,
  indexChecksum: 1828574302,
};
