// Written by `npm run dicts -- kuromoji`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'kuromoji',
  id: 'aa9845a0a137a0b1b6a7a944',
  indexLength: 11113,
  indexChecksum: 1683808987,
};
