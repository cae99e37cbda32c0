import type { CompileContext } from '../../../component/context.ts';
import { defineFilter } from '../../../component/define.ts';
import { boolean, choice, type OptionValues, text } from '../../../component/options.ts';
import { readText } from '../../../component/rules.ts';
import { type Collation, sortKeys, variableTopOf } from '../collator.ts';
import { localeCollation } from '../locales.ts';
import { type CollationSettings, STRENGTHS } from '../settings.ts';
import { compileTailoring } from '../tailoring/index.ts';

const CASE_FIRST = choice(['lower', 'upper'], undefined);

/** The names in camel case are the filter's own on the reference, and those in snake case are the field type's. */
const OPTIONS = {
  language: text(undefined),
  country: text(undefined),
  variant: text(undefined),
  rules: text(undefined),
  strength: choice(STRENGTHS, undefined),
  decomposition: choice(['no', 'canonical'], undefined),
  alternate: choice(['shifted', 'non-ignorable'], undefined),
  numeric: boolean(undefined),
  case_level: boolean(undefined),
  caseLevel: boolean(undefined),
  case_first: CASE_FIRST,
  caseFirst: CASE_FIRST,
  variable_top: text(undefined),
  variableTop: text(undefined),
  // As in ICU, these change nothing: the Japanese order tells the two kana apart on the quaternary level by itself.
  hiragana_quaternary_mode: boolean(undefined),
  hiraganaQuaternaryMode: boolean(undefined),
};

type Options = OptionValues<typeof OPTIONS>;

/** How rules begin, or a relation. Anything else in `rules` is the path of a file. */
const RULE_SYNTAX = /^[\s\x85\u200e\u200f]*([&[#@!]|$)|</;

export const icuCollation = defineFilter({
  name: 'icu_collation',
  summary: 'Replaces each term by its sort key in the order of a language or of custom rules.',
  options: OPTIONS,
  async compile(options, context): Promise<Collation> {
    const base = await baseOrder(options, context);
    const collation = { ...base, settings: overridden(base.settings, options) };
    const top = options.variableTop ?? options.variable_top;
    if (top === undefined) return collation;
    const variableTop = await context.withPacks((run) => variableTopOf(top, collation, run));
    return { ...collation, settings: { ...collation.settings, variableTop } };
  },
  create: (collation) => (stream, run) => {
    const keyOf = sortKeys(collation, run);
    for (const token of stream.tokens) {
      const key = keyOf(token.term);
      run.budget.makeText(Math.max(0, key.length - token.term.length));
      token.term = key;
    }
    return stream;
  },
});

async function baseOrder({ rules, language, country, variant }: Options, context: CompileContext): Promise<Collation> {
  if (rules !== undefined) {
    const source = RULE_SYNTAX.test(rules) ? rules : await readText(context, rules);
    return context.withPacks((run) => compileTailoring(source, run));
  }
  // A quirk: the country counts only with a language, and the variant only with a country.
  const parts = language === undefined || country === undefined ? [] : [country, variant];
  const id = [language ?? '', ...parts.filter((part) => part)].join('_');
  return context.withPacks((run) => localeCollation(id, run));
}

function overridden(settings: CollationSettings, options: Options): CollationSettings {
  const { strength, decomposition, alternate, numeric } = options;
  return {
    ...settings,
    strength: strength ?? settings.strength,
    normalization: decomposition === undefined ? settings.normalization : decomposition === 'canonical',
    shifted: alternate === undefined ? settings.shifted : alternate === 'shifted',
    numeric: numeric ?? settings.numeric,
    caseLevel: options.caseLevel ?? options.case_level ?? settings.caseLevel,
    caseFirst: options.caseFirst ?? options.case_first ?? settings.caseFirst,
  };
}
