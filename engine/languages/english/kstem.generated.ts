// Written by `npm run dicts -- kstem`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'kstem',
  id: '5e2760e1bdc713ebb73a0123',
  indexLength: 126,
  indexChecksum: 1534313662,
};
