// Unicode 16 properties as sets of code points. Each is decoded on first use, and the same array is given from then on.
import { lazy } from '../lazy.ts';
import type { CodePointSet } from './code-point-set.ts';
import { decodeIntegers } from './code-point-table.ts';
import { categoryTable } from './unicode.ts';
import {
  BINARY_PROPERTIES,
  BLOCKS,
  CONJUNCT_BREAKS,
  GRAPHEME_BREAKS,
  SCRIPTS,
} from './unicode-properties.generated.ts';

/** Finds a set by any of its Unicode aliases. Case, spaces, hyphens and underscores do not count (UAX44-LM3). */
export type SetsByName = (name: string) => CodePointSet | undefined;

function looseName(name: string): string {
  return name.replace(/[ _-]/g, '').replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}

function decodeSet(steps: string): CodePointSet {
  let boundary = 0;
  return Array.from(decodeIntegers(steps), (step) => {
    boundary += step;
    return boundary;
  });
}

/** The generated form is `names:steps;names:steps…`, where each step leads from one boundary to the next. */
function setsByName(encoded: string): SetsByName {
  const index = lazy(() => {
    const sets = new Map<string, () => CodePointSet>();
    for (const entry of encoded.split(';')) {
      const [names, steps] = entry.split(':');
      const set = lazy(() => decodeSet(steps));
      for (const name of names.split(' ')) sets.set(looseName(name), set);
    }
    return sets;
  });
  return (name) => index().get(looseName(name))?.();
}

/** Only the properties that dicts/builders/unicode-properties.ts lists. */
export const binaryPropertySet = setsByName(BINARY_PROPERTIES);
export const scriptSet = setsByName(SCRIPTS);
export const blockSet = setsByName(BLOCKS);
export const graphemeBreakSet = setsByName(GRAPHEME_BREAKS);
export const conjunctBreakSet = setsByName(CONJUNCT_BREAKS);

/** For a name that the code itself spells, where a miss is a bug. */
export function knownSet(sets: SetsByName, name: string): CodePointSet {
  const set = sets(name);
  if (!set) throw new Error(`the Unicode tables have no set named ${name}`);
  return set;
}

const categorySets = new Map<number, CodePointSet>();

/** The general categories of a `categoryMask`. */
export function categorySet(mask: number): CodePointSet {
  const set = categorySets.get(mask) ?? categoryTable().ranges((category) => ((mask >>> category) & 1) === 1);
  categorySets.set(mask, set);
  return set;
}
