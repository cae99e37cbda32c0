// The transforms that are code, where all the others are rules.
import { lazy } from '../../../lazy.ts';
import { caseTransforms } from './case.ts';
import { hexTransforms } from './hex.ts';
import { nameTransforms } from './names.ts';
import { normalizationTransforms } from './normalization.ts';
import { type BuiltIn, replaceInWindow } from './rewrite.ts';
import { wordSpaces } from './word-spaces.ts';

/** By ID. After a change to the IDs, run `npm run dicts -- icu-transforms`. */
export const builtIns = lazy(
  (): Readonly<Record<string, BuiltIn>> => ({
    'Any-Null': {
      transform(_text, window) {
        window.start = window.limit;
      },
    },
    'Any-Remove': { transform: (text, window) => replaceInWindow(text, window, window.limit, '') },
    'Any-BreakInternal': wordSpaces,
    ...caseTransforms(),
    ...hexTransforms(),
    ...nameTransforms(),
    ...normalizationTransforms(),
  }),
);
