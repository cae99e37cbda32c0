import { Budget } from '../budget.ts';
import type { Settings } from '../component/settings.ts';
import type { JsonObject } from '../json.ts';
import type { PackReader } from '../packs/reader.ts';
import { runAnalyzer } from '../pipeline/run.ts';
import type { Analyzer } from '../pipeline/stage.ts';
import type { TokenStream } from '../pipeline/token.ts';
import type { CompiledIndex } from '../settings/choose.ts';
import type { Field } from '../settings/mappings/fields.ts';
import type { AnalyzerChoice } from '../settings/request.ts';

const COLLATION_PARAMETERS = [
  'rules',
  'language',
  'country',
  'variant',
  'strength',
  'decomposition',
  'alternate',
  'numeric',
  'case_level',
  'case_first',
  'variable_top',
];

/** An index as one request sees it while it indexes or searches: its fields, and the analyzers that they call for. */
export class Schema {
  readonly settings: Settings;
  readonly mappings: JsonObject;
  readonly fields: ReadonlyMap<string, Field>;
  readonly packs: PackReader;
  /** For all the analysis of one search. Indexing gives each document a budget of its own. */
  readonly budget = new Budget();
  readonly #index: CompiledIndex;
  readonly #analyzer: (choice: AnalyzerChoice) => Analyzer | Promise<Analyzer>;

  /** `analyzer` gives the index's linked analyzers, from a cache if the host has one. */
  constructor(
    index: CompiledIndex,
    mappings: JsonObject,
    packs: PackReader,
    analyzer: (choice: AnalyzerChoice) => Analyzer | Promise<Analyzer>,
  ) {
    this.settings = index.settings;
    this.mappings = mappings;
    this.fields = index.fields;
    this.packs = packs;
    this.#index = index;
    this.#analyzer = analyzer;
  }

  /** A text field's analyzer with its gaps, or a keyword field's normalizer or collator. */
  indexAnalyzer({ path, type, parameters }: Field): Analyzer | Promise<Analyzer> {
    if (type !== 'icu_collation_keyword') return this.#analyzer({ by: 'field', name: path });
    const options = Object.fromEntries(COLLATION_PARAMETERS.map((name) => [name, parameters[name]]));
    const filter = [{ ...options, type: 'icu_collation' }];
    return this.#analyzer({ by: 'chain', chain: { char_filter: [], tokenizer: 'keyword', filter } });
  }

  /**
   * The query's own analyzer, then for quoted text `search_quote_analyzer`, then `search_analyzer`, the field's
   * analyzer, `default_search`, `default` and `standard`. A keyword field has its normalizer.
   */
  searchAnalyzer(
    field: Field,
    { named, quoted = false }: { named?: string; quoted?: boolean } = {},
  ): Analyzer | Promise<Analyzer> {
    if (named !== undefined) return this.#analyzer({ by: 'analyzer', name: named });
    if (field.analysis.kind !== 'text' || field.analysis.extraFilters) return this.indexAnalyzer(field);
    const { search_quote_analyzer, search_analyzer, analyzer } = field.parameters;
    const ifDefined = (name: string): string | undefined => (this.#index.plan.analyzers.has(name) ? name : undefined);
    const names = [
      quoted ? search_quote_analyzer : undefined,
      search_analyzer,
      analyzer === 'default' ? undefined : analyzer,
      quoted ? ifDefined('default_search_quoted') : undefined,
      ifDefined('default_search'),
    ];
    return this.#analyzer({ by: 'analyzer', name: names.find((name) => typeof name === 'string') ?? 'default' });
  }

  /** One value's tokens, once the dictionary chunks that it needs are at hand. */
  analyze(analyzer: Analyzer, text: string): TokenStream | Promise<TokenStream> {
    const { budget, packs } = this;
    const undo = budget.mark();
    return packs.run(() => {
      undo();
      return runAnalyzer(analyzer, text, { budget, packs });
    });
  }
}
