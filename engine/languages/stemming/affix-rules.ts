import { lazy } from '../../lazy.ts';
import { AffixTable } from './affix-table.ts';
import type { Condition } from './conditions.ts';
import type { Region } from './regions.ts';
import type { Step } from './stemmer.ts';
import type { Word } from './word.ts';

/** What may become of an affix. */
export interface Outcome {
  readonly when?: Condition;
  /** Its replacement: `''` deletes it. Without this it stays. */
  readonly to?: string;
  /** What to do afterwards. */
  readonly next?: (word: Word) => unknown;
}

/** Leaves an affix as it is, which shields it from the rules for shorter ones. */
export const KEEP: Outcome = {};

/** A list of affixes, then outcomes, of which the first whose condition holds is taken. A text is short for `{ to }`. */
export type Rule = readonly [affixes: string, ...outcomes: (string | Outcome)[]];

export type SuffixStep = Step & { readonly rules: readonly Rule[] };

export interface SearchOptions {
  /** A condition on every rule. A longest affix that fails it still hides the shorter ones. */
  readonly when?: Condition;
  /** Only affixes that lie wholly in this region are seen. */
  readonly within?: Region;
  /** When the longest affix has no outcome, shorter ones are tried, as most light stemmers do. */
  readonly orShorter?: boolean;
}

/**
 * The step "search for the longest among the following suffixes, and perform the action indicated".
 * It says whether an outcome was taken.
 *
 * @example
 * suffixes([
 *   ['logie logies', { when: inR2, to: 'log' }],
 *   ['euse euses', { when: inR2, to: '' }, { when: inR1, to: 'eux' }],
 *   ['ateur ation', { when: inR2, to: '', next: suffixes([['ic', { when: inR2, to: '' }, 'iqU']]) }],
 * ]);
 */
export function suffixes(rules: readonly Rule[], options: SearchOptions = {}): SuffixStep {
  return Object.assign(affixStep('suffix', rules, options), { rules });
}

/** The same for prefixes. */
export function prefixes(rules: readonly Rule[], options: SearchOptions = {}): Step {
  return affixStep('prefix', rules, options);
}

/** The same for whole words, as in a list of exceptions. */
export function wholeWords(rules: readonly Rule[]): Step {
  return prefixes(rules, { when: (word, at) => at === word.length });
}

/** Every outcome gets the same shape, which keeps the loop that reads them fast. */
function spellOut(outcome: string | Outcome): Outcome {
  const { when, to, next }: Outcome = typeof outcome === 'string' ? { to: outcome } : outcome;
  return { when, to, next };
}

function affixStep(side: 'prefix' | 'suffix', rules: readonly Rule[], options: SearchOptions): Step {
  const { when, within, orShorter = false } = options;
  const isPrefix = side === 'prefix';
  const table = lazy(() => {
    const entries = rules.map(([list, ...outcomes]) => [list, outcomes.map(spellOut)] as const);
    return new AffixTable(side, entries);
  });
  return (word) => {
    const start = within === undefined ? 0 : within(word);
    let affix = table().longest(word, start, word.length);
    for (; affix !== undefined; affix = orShorter ? affix.shorter : undefined) {
      const at = isPrefix ? start + affix.length : word.length - affix.length;
      const outcome = when === undefined || when(word, at) ? firstOutcome(affix.value, word, at) : undefined;
      if (outcome === undefined) continue;
      if (outcome.to !== undefined) {
        if (isPrefix) word.replace(start, at, outcome.to);
        else word.replaceFrom(at, outcome.to);
      }
      outcome.next?.(word);
      return true;
    }
    return false;
  };
}

function firstOutcome(outcomes: readonly Outcome[], word: Word, at: number): Outcome | undefined {
  for (let i = 0; i < outcomes.length; i++) {
    const { when } = outcomes[i];
    if (when === undefined || when(word, at)) return outcomes[i];
  }
  return undefined;
}
