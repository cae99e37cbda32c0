// Written by `npm run dicts -- ik`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../../packs/format.ts';

export const PACK: PackReference = {
  name: 'ik',
  id: 'd03e6ff5cc5391e1322ae0ee',
  indexLength: 1299,
  indexChecksum: 1842473523,
};
