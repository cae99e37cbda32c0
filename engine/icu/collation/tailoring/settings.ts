import { didYouMean, invalid, quote } from '../../../errors.ts';
import type { Run } from '../../../pipeline/stage.ts';
import { contains } from '../../../text/code-point-set.ts';
import { parseUnicodeSet } from '../../unicode-set/index.ts';
import { suppressContractions, type Tailoring } from '../model.ts';
import { lastPrimaryOf, reorderScripts, VARIABLE_GROUPS } from '../reordering.ts';
import { type CollationSettings, STRENGTHS } from '../settings.ts';
import type { Setting } from './parser.ts';

interface Choice {
  readonly values: readonly string[];
  /** `index` is that of the chosen value. */
  change(index: number, run: Run): Partial<CollationSettings>;
}

const OFF_ON = ['off', 'on'];
const CASES = ['off', 'lower', 'upper'] as const;

const CHOICES: Readonly<Record<string, Choice>> = {
  strength: { values: ['1', '2', '3', '4', 'I'], change: (index) => ({ strength: STRENGTHS[index] }) },
  alternate: { values: ['non-ignorable', 'shifted'], change: (index) => ({ shifted: index === 1 }) },
  backwards: { values: ['2'], change: () => ({ backwards: true }) },
  caseFirst: { values: CASES, change: (index) => ({ caseFirst: CASES[index] }) },
  caseLevel: { values: OFF_ON, change: (index) => ({ caseLevel: index === 1 }) },
  normalization: { values: OFF_ON, change: (index) => ({ normalization: index === 1 }) },
  numericOrdering: { values: OFF_ON, change: (index) => ({ numeric: index === 1 }) },
  maxVariable: {
    values: VARIABLE_GROUPS,
    change: (index, run) => ({ variableTop: lastPrimaryOf(VARIABLE_GROUPS[index], run) }),
  },
  // Quaternary relations took its place, and ICU refuses to turn it on.
  hiraganaQ: { values: ['off'], change: () => ({}) },
};
const WITH_SETS = ['suppressContractions', 'optimize'];
const STEPS_PER_SETTING = 2000;

/** Carries out any bracketed setting but a well-formed `[import …]`. */
export function applySetting(tailoring: Tailoring, { name, values, set }: Setting, run: Run): void {
  run.budget.spend(STEPS_PER_SETTING);
  const names = [...Object.keys(CHOICES), ...WITH_SETS, 'reorder', 'import'];
  if (!names.includes(name)) throw invalid(`unknown setting ${quote(name)}${didYouMean(name, names)}`);

  if (WITH_SETS.includes(name)) {
    if (set === undefined || values.length > 0) throw invalid(`${quote(name)} takes one set, as in [${name} [a-z]]`);
    // `optimize` is a hint for ICU's tables. Its set must be well formed, but changes no order.
    const { codePoints } = parseUnicodeSet(set, run);
    if (name !== 'optimize') suppressContractions(tailoring, (codePoint) => contains(codePoints, codePoint), run);
  } else if (set !== undefined) {
    throw invalid(`${quote(name)} takes no set`);
  } else if (name === 'import') {
    throw invalid('[import] takes one language tag, as in [import de-u-co-phonebk]');
  } else if (name === 'reorder') {
    tailoring.settings.reordering = reorderScripts(values, run);
  } else {
    const choice = CHOICES[name];
    const index = choice.values.indexOf(values.join(' '));
    if (index < 0) throw invalid(`${quote(name)} must be one of [${choice.values.join(', ')}]`);
    Object.assign(tailoring.settings, choice.change(index, run));
  }
}
