// Words of one kind have the same contexts in mecab-ko-dic, so a user's word can borrow those of its kind.
import { hasFinalConsonant, isSyllable } from './characters.ts';
import type { Tag } from './tags.ts';

/** The contexts that most of the system's words of a kind have. */
export type Contexts = readonly [leftId: number, rightId: number];

/** What the system pack has in its index's `meta`. */
export type KindsMeta = { readonly kinds: readonly (readonly [kind: string, contexts: Contexts])[] };

export function kindOf(tag: Tag, semanticClass: string | null, finalConsonant: boolean): string {
  return `${tag},${semanticClass ?? '*'},${finalConsonant ? 'T' : 'F'}`;
}

export function endsInConsonant(reading: string): boolean {
  const last = reading.charCodeAt(reading.length - 1);
  return isSyllable(last) && hasFinalConsonant(last);
}

/** Those of the nearest kind that the system has. The final consonant counts most, since particles agree with it. */
export function contextsOf(
  kinds: ReadonlyMap<string, Contexts>,
  tag: Tag,
  semanticClass: string | null,
  finalConsonant: boolean,
): Contexts | undefined {
  return (
    kinds.get(kindOf(tag, semanticClass, finalConsonant)) ??
    kinds.get(kindOf(tag, null, finalConsonant)) ??
    kinds.get(kindOf(tag, null, !finalConsonant))
  );
}
