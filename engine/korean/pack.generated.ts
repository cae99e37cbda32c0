// Written by `npm run dicts -- nori`. Its sources are credited in dicts/NOTICE.md.

import type { PackReference } from '../packs/format.ts';

export const PACK: PackReference = {
  name: 'nori',
  id: '70cc45af8e206ecfe8f07e95',
  indexLength: 2582,
  indexChecksum: 2468741632,
};
