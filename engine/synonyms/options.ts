import type { ChainPlace, CompileContext } from '../component/context.ts';
import { MAX_SYNONYM_RULES } from '../component/context.ts';
import { boolean, file, list, type OptionValues, text } from '../component/options.ts';
import { overLimit } from '../errors.ts';
import { lowerCase } from '../text/strings.ts';
import { solrRules, wordnetRules } from './formats.ts';
import { badTerm, compileRules, type FailedRule } from './rule-compiler.ts';
import { readLines, setInUse } from './rule-source.ts';
import type { SynonymTable } from './table.ts';
import { TermAnalyzer } from './term-analyzer.ts';

const options = {
  synonyms: list(undefined),
  synonyms_path: file(),
  synonyms_set: text(undefined),
  // Anything but `wordnet` means Solr's format.
  format: text('solr'),
  expand: boolean(true),
  lenient: boolean(undefined),
  updateable: boolean(false),
  synonym_analyzer: text(undefined),
  // Old versions analyzed the rules by these two. The reference takes any value for them, to no effect.
  ignore_case: text(undefined),
  tokenizer: text(undefined),
};

type SynonymOptions = OptionValues<typeof options>;

export interface SynonymPlan {
  readonly table: SynonymTable;
  readonly updateable: boolean;
}

/** What the declarations of `synonym` and `synonym_graph` share. */
export const SYNONYM_FILTER = {
  options,
  example: { synonyms: ['sofa, couch', 'tv => television set'] },
  usesChain: true,
  searchOnly: ({ updateable }: SynonymPlan): boolean => updateable,

  async compile(values: SynonymOptions, context: CompileContext, place: ChainPlace): Promise<SynonymPlan> {
    const { updateable } = values;
    const lenient = isLenient(values);
    const table = await compileSynonyms(values, context, place, (failure) => {
      if (failure.malformed) throw failure.error;
      if (lenient) return;
      const [first] = failure.terms;
      throw badTerm(first);
    });
    return { table, updateable };
  },
};

/** Synonym sets are Elasticsearch's alone, so they get its default. */
export function isLenient(values: SynonymOptions): boolean {
  return values.lenient ?? (values.updateable && setInUse(values) !== undefined);
}

/** Compiles a filter's rules. Whether a failed one is fatal is up to `onFailure`. */
export async function compileSynonyms(
  values: SynonymOptions,
  context: CompileContext,
  place: ChainPlace,
  onFailure: (failure: FailedRule) => void,
): Promise<SynonymTable> {
  // A quirk: a name that stands for no analyzer is ignored.
  const named = values.synonym_analyzer === undefined ? undefined : await place.analyzer(values.synonym_analyzer);
  const analyzer = new TermAnalyzer(place, named);
  const lines = await readLines(values, context);
  const rules = lowerCase(values.format) === 'wordnet' ? wordnetRules(lines) : solrRules(lines);
  if (rules.length > MAX_SYNONYM_RULES) {
    throw overLimit(`a filter may have at most ${MAX_SYNONYM_RULES} synonym rules, not ${rules.length}`);
  }
  return compileRules(rules, { analyzer, expand: values.expand, onFailure }, context);
}
