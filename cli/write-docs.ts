// `npm run docs`: writes the pages that come from the code.
import { writeFileSync } from 'node:fs';
import { describeCatalog } from '../engine/diagnose/catalog.ts';
import { componentReference, REFERENCE_PAGE } from './component-reference.ts';

writeFileSync(REFERENCE_PAGE, componentReference(await describeCatalog()));
