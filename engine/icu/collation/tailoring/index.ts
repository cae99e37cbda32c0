import { invalid, isBadInput, quote } from '../../../errors.ts';
import { together } from '../../../packs/reader.ts';
import type { Run } from '../../../pipeline/stage.ts';
import { localeRules } from '../locales.ts';
import { emptyTailoring, rootOrder, type Tailoring } from '../model.ts';
import { Chains } from './chains.ts';
import { decomposables, decomposer } from './equivalents.ts';
import { parseRules, type Rule } from './parser.ts';
import { faultAt } from './scanner.ts';
import { applySetting } from './settings.ts';

const STEPS_PER_UNIT = 10;
/** BCP 47: a language, its script, region and variants, then extensions. `de_DE` is no tag. */
const LANGUAGE_TAG = /^(?=.{2,200}$)[a-z]{2,8}(-[a-z\d]{2,8})*(-[a-wyz\d](-[a-z\d]{2,8})+)*(-x(-[a-z\d]{1,8})+)?$/i;

/**
 * Compiles collation rules in the syntax of UTS #35, part 5, as ICU's RuleBasedCollator reads them. It may throw
 * `ChunksMissing`.
 *
 * @example
 * compileTailoring('[caseFirst upper] &h < ch <<< Ch <<< CH', run);
 */
export function compileTailoring(rules: string, run: Run): Tailoring {
  // Asking for all the tables at once spares a cold start some rounds of reads.
  together([rootOrder, decomposer, decomposables], (load): unknown => load(run));
  const tailoring = emptyTailoring(run);
  const chains = new Chains(tailoring, run);

  const parse = (text: string): Iterable<Rule> => {
    run.budget.spend(text.length * STEPS_PER_UNIT);
    return parseRules(text);
  };

  /** `offset` is in the user's own text, also for imported rules. */
  const apply = (rule: Rule, offset: number): void => {
    if (rule.kind === 'reset') chains.reset(rule);
    else if (rule.kind === 'relation') chains.relate(rule, offset);
    else if (rule.name !== 'import' || rule.values.length !== 1 || rule.set) applySetting(tailoring, rule, run);
    else for (const imported of parse(importedRules(rule.values[0], run))) apply(imported, offset);
  };

  for (const rule of parse(rules)) {
    try {
      apply(rule, rule.offset);
    } catch (error) {
      throw isBadInput(error) ? faultAt(rules, rule.offset, error.message) : error;
    }
  }
  if (tailoring.mappings.size > 0) chains.finish((offset, cause) => faultAt(rules, offset, cause));
  return tailoring;
}

function importedRules(tag: string, run: Run): string {
  const rules = LANGUAGE_TAG.test(tag) ? localeRules(tag, run) : undefined;
  if (rules !== undefined) return rules;
  throw invalid(`there is no collation ${quote(tag)} to import; give a language tag such as [de-u-co-phonebk]`);
}
