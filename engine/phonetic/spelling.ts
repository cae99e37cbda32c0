// Small steps on a word's letters, which several encoders take.
import { fullUpperCase } from '../text/full-case.ts';
import { TextBuilder } from '../text/text-builder.ts';
import { isLetter } from '../text/unicode.ts';
import type { SoundRules } from './sound-rules.ts';

/** The letters alone, as capitals. A quirk: the reference tests UTF-16 units, so it drops astral letters. */
export function capitalLetters(term: string): string {
  return fullUpperCase(term.replace(/[^A-Za-z]/g, (unit) => (isLetter(unit.charCodeAt(0)) ? unit : '')));
}

/** Keeps one unit of each run. */
export function collapseRuns(text: string): string {
  return text.replace(/(.)(?=\1)/gs, '');
}

export type Rewrite = readonly [pattern: RegExp, replacement: string];

/** Each rewrite works on the result of the one before. */
export function rewrite(word: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), word);
}

/** The sounds of a whole word. What no rule covers is silent. */
export function transcribe(word: string, rules: SoundRules<string>): string {
  const sounds = new TextBuilder();
  for (let i = 0; i < word.length; i = rules.end) sounds.append(rules.soundAt(word, i) ?? '');
  return sounds.toString();
}
