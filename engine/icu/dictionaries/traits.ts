import { lazy } from '../../lazy.ts';
import { CodePointTable } from '../../text/code-point-table.ts';
import { TRAIT_RUNS } from './traits.generated.ts';

/** Every code point's traits, as characters.ts defines them. */
export const characterTraits = lazy(() => new CodePointTable(TRAIT_RUNS));
