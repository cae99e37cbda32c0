// The one table of components. A new component needs its import and one line here.
import type {
  AnalyzerComponent,
  CharFilterComponent,
  FilterComponent,
  TokenizerComponent,
} from './component/define.ts';
import { length } from './filters/length.ts';
import { lowercase } from './filters/lowercase.ts';
import { stop } from './filters/stop.ts';
import { keywordTokenizer } from './tokenizers/keyword.ts';
import { whitespaceTokenizer } from './tokenizers/whitespace.ts';

function byName<Component extends { readonly name: string }>(components: Component[]): ReadonlyMap<string, Component> {
  return new Map(components.map((component) => [component.name, component]));
}

export const CHAR_FILTERS = byName<CharFilterComponent>([]);

export const TOKENIZERS = byName<TokenizerComponent>([keywordTokenizer, whitespaceTokenizer]);

export const FILTERS = byName<FilterComponent>([length, lowercase, stop]);

export const ANALYZERS = byName<AnalyzerComponent>([]);
