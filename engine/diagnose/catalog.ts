import { ANALYZERS, CHAR_FILTERS, FILTERS, TOKENIZERS } from '../catalog.ts';
import type { Option, OptionSchema } from '../component/options.ts';
import type { Json, JsonObject } from '../json.ts';
import type { OnDemand } from '../on-demand.ts';

export type OptionDescription = {
  readonly name: string;
  readonly type: Option<unknown>['kind'];
  /** Absent where leaving the option out is not the same as any one value. */
  readonly default?: Json;
  readonly choices?: readonly string[];
  readonly required?: boolean;
};

export type ComponentDescription = {
  readonly name: string;
  readonly summary: string;
  /** Normalizers may use it. */
  readonly normalizer: boolean;
  readonly options: readonly OptionDescription[];
  /** Options that make a working instance, where the defaults do not. */
  readonly example?: JsonObject;
  /** The options that the bare name stands for, where they are not the defaults. */
  readonly preset?: JsonObject;
};

export type ComponentKind = 'char_filter' | 'tokenizer' | 'filter' | 'analyzer';
export type Catalog = { readonly [Kind in ComponentKind]: readonly ComponentDescription[] };

interface Declaration {
  readonly summary: string;
  readonly normalizer?: boolean;
  readonly options: OptionSchema;
  readonly example?: JsonObject;
  readonly preset?: JsonObject;
}

function describeOption(name: string, option: Option<unknown>): OptionDescription {
  return {
    name,
    type: option.kind,
    ...(option.default !== undefined && { default: option.default }),
    ...(option.choices && { choices: option.choices }),
    ...(option.required && { required: true }),
  };
}

async function describeAll(components: OnDemand<Declaration>): Promise<ComponentDescription[]> {
  return [...(await components.loadAll())]
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(([name, { summary, normalizer = false, options, example, preset }]) => ({
      name,
      summary,
      normalizer,
      options: Object.entries(options).map(([key, option]) => describeOption(key, option)),
      ...(example && { example }),
      ...(preset && { preset }),
    }));
}

/** Every component as it declares itself, sorted by name. This loads the code of all of them, but no dictionary. */
export async function describeCatalog(): Promise<Catalog> {
  return {
    char_filter: await describeAll(CHAR_FILTERS),
    tokenizer: await describeAll(TOKENIZERS),
    filter: await describeAll(FILTERS),
    analyzer: await describeAll(ANALYZERS),
  };
}
