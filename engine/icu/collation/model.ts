// What a compiler of collation rules works with. Every function that takes a `run` may throw `ChunksMissing`.
import type { Run } from '../../pipeline/stage.ts';
import type { Element, Elements } from './elements.ts';
import { type Entry, mappingsOf, putMapping } from './entries.ts';
import { matchElements } from './matcher.ts';
import { loadRoot, packMeta } from './pack.ts';
import type { CollationSettings } from './settings.ts';

export { COMMON, type Element, type Elements, plainElement } from './elements.ts';
export { mappingsOf } from './entries.ts';
export type { ResetPosition } from './layout.ts';
export { type RootOrder, rootOrder } from './root-order.ts';

/**
 * Changes to the root order, as plain data. Text is matched as it stands, so the compiler adds each mapping's
 * canonical equivalents itself. Hangul syllables need none: they are always read as their jamo.
 */
export interface Tailoring {
  /** By first code point. An entry hides the root's, so write through `addMapping` and `suppressContractions`. */
  readonly mappings: Map<number, Entry>;
  readonly settings: CollationSettings;
}

/** The root order with the root's settings, to be added to. */
export function emptyTailoring(run: Run): Tailoring {
  return { mappings: new Map(), settings: { ...packMeta(run).settings } };
}

/**
 * Maps `text` (not empty), where it follows `prefix` (which may be), to `elements`. The root's other mappings for the
 * same first code point stay. The element objects are kept and never looked into, so a compiler may pass placeholders
 * of its own, know them again in what `elementsOf` gives, and replace them or fill in their weights at the end.
 */
export function addMapping(tailoring: Tailoring, prefix: string, text: string, elements: Elements, run: Run): void {
  const first = text.codePointAt(0) as number;
  let entry = tailoring.mappings.get(first);
  if (!entry) {
    const inherited = loadRoot(run).entryOf(first);
    entry = { elements: inherited.elements };
    for (const mapping of mappingsOf(inherited)) putMapping(entry, ...mapping);
    tailoring.mappings.set(first, entry);
  }
  putMapping(entry, prefix, text.slice(first > 0xffff ? 2 : 1), elements);
}

/** `[suppressContractions …]`: drops the contractions and prefixes, so far, of the code points that pass the test. */
export function suppressContractions(
  tailoring: Tailoring,
  isSuppressed: (codePoint: number) => boolean,
  run: Run,
): void {
  const { mappings } = tailoring;
  run.budget.spend(mappings.size);
  for (const [codePoint, entry] of [...loadRoot(run).table.contexts, ...mappings]) {
    if (isSuppressed(codePoint)) mappings.set(codePoint, { elements: entry.elements });
  }
}

/**
 * The elements of `text` where it follows `prefix`, under the mappings so far, or in the root without a tailoring.
 * Settings play no part. Wholly ignorable elements (all weights 0) are included.
 */
export function elementsOf(tailoring: Tailoring | undefined, prefix: string, text: string, run: Run): Element[] {
  const root = loadRoot(run);
  const entryOf = (codePoint: number): Entry => tailoring?.mappings.get(codePoint) ?? root.entryOf(codePoint);
  const elements: Element[] = [];
  const lexicon = { root, entryOf, numeric: false };
  matchElements(lexicon, prefix + text, prefix.length, run.budget, (element) => elements.push(element));
  return elements;
}
