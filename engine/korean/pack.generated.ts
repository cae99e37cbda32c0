// Written by `npm run dicts -- nori`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'nori',
  id: '47177132a1e215c0d74df683',
  indexLength: 2582,
  indexChecksum: 367514681,
};
