// Written by `npm run dicts -- phonetic`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'phonetic',
  id: 'a5ececf6d41ac69ceb851bcf',
  indexLength: 369,
  indexChecksum: 427456229,
};
