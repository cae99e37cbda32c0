// The names of transforms, and what each stands for.
import type { TransformPlan } from './plan.ts';

/** `Source-Target/Variant`. The variant may be empty. */
export interface BasicId {
  readonly source: string;
  readonly target: string;
  readonly variant: string;
}

/** A transform such as Any-Latin, which picks another for each script in the text. */
export type ScriptTarget = { readonly script: string };

/** An entry of our own, which makes full-width and half-width characters plain. No ID can spell its name. */
export const WIDTH_FOLDING: BasicId = { source: 'Any', target: '(plain width)', variant: '' };

export interface Registry {
  /** The IDs that ICU lists, as it spells them. It has some more, for its own rules to use. */
  listed(): readonly string[];
  /** The long names of all scripts. */
  scripts(): readonly string[];
  /** The long name of a script, from any of its names in the form of `looseName`. */
  scriptNamed(name: string): string | undefined;
  /** The likely script of `language` or `language_region`, given in lower case. */
  scriptOfLocale(locale: string): string | undefined;
  /** What is registered under exactly this ID, given in lower case. */
  entry(id: string): TransformPlan | ScriptTarget | undefined;
  /** Whether the target, given in lower case, is that of a `ScriptTarget`. */
  isScriptTarget(target: string): boolean;
}

export function formatId({ source, target, variant }: BasicId): string {
  return variant === '' ? `${source}-${target}` : `${source}-${target}/${variant}`;
}
