// Written by `npm run dicts -- kuromoji`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'kuromoji',
  id: '89c2dd169e3c25531c19c33d',
  indexLength: 11096,
  indexChecksum: 2968298018,
};
