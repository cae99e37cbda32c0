import type { JsonObject } from '../json.ts';
import { type Attribute, TERM_FREQUENCY } from '../pipeline/attributes.ts';
import type { CharFilter, Filter, Tokenizer } from '../pipeline/stage.ts';
import type { ChainPlace, CompileContext, Linker } from './context.ts';
import type { OptionSchema, OptionValues } from './options.ts';
import type { Part } from './plan.ts';

interface Described<Schema> {
  readonly name: string;
  /** One sentence, for the catalogue and the docs. */
  readonly summary: string;
  readonly options: Schema;
  /** Options that make a working instance, for a component whose defaults do not. Tests and forms start from them. */
  readonly example?: JsonObject;
}

interface StageDeclaration<Schema, Data, Apply> extends Described<Schema> {
  /** A quirk: the options that the bare name stands for, where they are not the defaults of `{"type": name}`. */
  readonly preset?: JsonObject;
  /** Checks the options, reads files and builds tables. Its result is plain data. Without it, that is the options. */
  compile?(options: OptionValues<Schema>, context: CompileContext, place: ChainPlace): Data | Promise<Data>;
  /** Its plan depends on the stages before it, or holds other filters. Only then does `compile` get a `place`. */
  readonly usesChain?: boolean;
  /** For one that uses its chain: whether an analyzer with it may serve queries only. */
  searchOnly?(data: Data): boolean;
  /** Links the data to a function, cheaply. */
  create(data: Data, linker: Linker): Apply;
  /** Whether its tokens overlap in so many ways that queries must not follow them as a graph. */
  disablesGraph?(data: Data, linker: Linker): boolean;
  /** What `explain` shows from this stage on. */
  readonly attributes?: readonly Attribute[] | ((data: Data, linker: Linker) => readonly Attribute[]);
}

interface CharFilterTraits {
  /** Normalizers may use it. */
  readonly normalizer?: boolean;
}

interface FilterTraits<Data> extends CharFilterTraits {
  /** What it does to the rules of a later synonym filter. Without this it analyzes them like any text. */
  readonly synonymRules?: 'refuse' | 'skip' | ((data: Data) => Data | 'refuse' | 'skip');
}

export type { Part };

/** A chain as users write it in `_analyze`. */
export type Chain = {
  readonly char_filter?: readonly Part[];
  readonly tokenizer: Part;
  readonly filter?: readonly Part[];
};

interface AnalyzerDeclaration<Schema> extends Described<Schema> {
  /** A quirk: without an index, the reference explains some analyzers under the name of their Java class. */
  readonly explainName?: string;
  /** The chain that gives the same tokens, in terms of the catalogue. */
  chain(options: OptionValues<Schema>): Chain;
}

// The catalogue holds components of many option and data types, so it knows them only in these erased forms.
export type StageComponent<Apply> = StageDeclaration<OptionSchema, unknown, Apply>;
export type CharFilterComponent = StageComponent<CharFilter> & CharFilterTraits;
export type TokenizerComponent = StageComponent<Tokenizer>;
export type FilterComponent = StageComponent<Filter> & FilterTraits<unknown>;
export type AnalyzerComponent = AnalyzerDeclaration<OptionSchema>;

export function defineCharFilter<Schema extends OptionSchema, Data = OptionValues<Schema>>(
  declaration: StageDeclaration<Schema, Data, CharFilter> & CharFilterTraits,
): CharFilterComponent {
  return declaration as CharFilterComponent;
}

/** A tokenizer that lists `attributes` lists `TERM_FREQUENCY` too, if the reference shows it. */
export function defineTokenizer<Schema extends OptionSchema, Data = OptionValues<Schema>>(
  declaration: StageDeclaration<Schema, Data, Tokenizer>,
): TokenizerComponent {
  return { attributes: [TERM_FREQUENCY], ...declaration } as TokenizerComponent;
}

/**
 * Declares a token filter.
 *
 * @example
 * export const shout = defineFilter({
 *   name: 'shout',
 *   summary: 'Adds a mark to every term.',
 *   options: { mark: text('!') },
 *   create: ({ mark }) => mapTerms((term) => term + mark),
 * });
 */
export function defineFilter<Schema extends OptionSchema, Data = OptionValues<Schema>>(
  declaration: StageDeclaration<Schema, Data, Filter> & FilterTraits<Data>,
): FilterComponent {
  return declaration as FilterComponent;
}

export function defineAnalyzer<Schema extends OptionSchema>(
  declaration: AnalyzerDeclaration<Schema>,
): AnalyzerComponent {
  return declaration as AnalyzerComponent;
}
