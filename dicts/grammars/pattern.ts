// Regular patterns as data, which the tokenizers' grammars are written in.
import { type CodePointSet, rangeSet, setOf, unionOf } from '../../engine/text/code-point-set.ts';
import { codePointAt } from '../../engine/text/strings.ts';

/** A text stands for itself, and a set for any one of its members. */
export type Pattern =
  | string
  | CodePointSet
  | { readonly kind: 'sequence' | 'either'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'some'; readonly part: Pattern };

/** Named patterns. The longest match wins, and of equally long ones the first. */
export type Grammar = Readonly<Record<string, Pattern>>;

export function oneOf(characters: string): CodePointSet {
  return setOf(Array.from(characters, (character) => codePointAt(character, 0)));
}

/** Each pair is the first and the last of a range, as in `spans('az', '09')`. */
export function spans(...pairs: string[]): CodePointSet {
  return unionOf(pairs.map(([first, last]) => rangeSet(codePointAt(first, 0), codePointAt(last, 0))));
}

export function sequence(...parts: Pattern[]): Pattern {
  return { kind: 'sequence', parts };
}

export function either(...parts: Pattern[]): Pattern {
  return { kind: 'either', parts };
}

export function optional(...parts: Pattern[]): Pattern {
  return either('', sequence(...parts));
}

/** Once or more. */
export function some(...parts: Pattern[]): Pattern {
  return { kind: 'some', part: sequence(...parts) };
}

/** Any number of times, or not at all. */
export function any(...parts: Pattern[]): Pattern {
  return optional(some(...parts));
}

export function times(least: number, most: number, ...parts: Pattern[]): Pattern {
  return sequence(...Array.from({ length: most }, (_, i) => (i < least ? sequence(...parts) : optional(...parts))));
}

/** One item or more, with a separator between neighbours. */
export function joined(item: Pattern, separator: Pattern): Pattern {
  return sequence(item, any(separator, item));
}

/** An ASCII text in any mix of cases. */
export function anyCase(text: string): Pattern {
  return sequence(...Array.from(text, (character) => oneOf(character.toLowerCase() + character.toUpperCase())));
}
