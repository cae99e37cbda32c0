import { ANALYZERS } from '../../catalog.ts';
import { list } from '../../component/options.ts';
import type { ChainPlan } from '../../component/plan.ts';
import { quote } from '../../errors.ts';
import { isJsonArray, isJsonObject, type Json } from '../../json.ts';
import { checkAnalyzerNames, fieldsOf } from '../../settings/mappings/fields.ts';
import { labelOf } from './problems.ts';
import { KINDS, type Kind, type Subject } from './subject.ts';

/** The options of definitions and fields that name a component, and its kind. */
const REFERENCES = new Map<string, Kind>([
  ['char_filter', 'char_filter'],
  ['tokenizer', 'tokenizer'],
  ['filter', 'filter'],
  ['filters', 'filter'],
  ['analyzer', 'analyzer'],
  ['synonym_analyzer', 'analyzer'],
  ['search_analyzer', 'analyzer'],
  ['search_quote_analyzer', 'analyzer'],
  ['normalizer', 'normalizer'],
]);
const DEFAULT_ANALYZERS = ['default', 'default_search', 'default_search_quoted'];
/** Without one of these, `word_delimiter_graph` gives a plain row of tokens. */
const GRAPH_OPTIONS = ['preserve_original', 'catenate_words', 'catenate_numbers', 'catenate_all'];

/** Reports what nothing names. Analyzers and normalizers count only where there are mappings to name them. */
export function checkUnused({ definitions, mappings, problems }: Subject): void {
  const used = new Set(DEFAULT_ANALYZERS.map((name) => `analyzer ${name}`));
  for (const definition of KINDS.flatMap((kind) => [...definitions[kind].values()])) {
    for (const [option, kind] of REFERENCES) {
      // A multiplexer's branch is a text of names with commas.
      const names = list([])
        .read(definition, option)
        .flatMap((item) => [item, ...item.split(',')]);
      for (const name of names) used.add(`${kind} ${name.trim()}`);
    }
  }
  const pending: (Json | undefined)[] = [mappings];
  for (const node of pending) {
    if (!isJsonObject(node) && !isJsonArray(node)) continue;
    for (const [key, value] of Object.entries(node)) {
      if (typeof value !== 'string') pending.push(value);
      else if (REFERENCES.has(key)) used.add(`${REFERENCES.get(key)} ${value}`);
    }
  }
  for (const kind of KINDS) {
    const isWhole = kind === 'analyzer' || kind === 'normalizer';
    if (isWhole && mappings.properties === undefined) continue;
    const message = isWhole
      ? 'no field uses it; name it in the mappings, or remove it unless queries name it'
      : `no analyzer uses it; name it under an analyzer's [${kind}], or remove it`;
    for (const name of definitions[kind].keys()) {
      if (!used.has(`${kind} ${name}`)) problems.add('unused_component', labelOf(kind, name), message);
    }
  }
}

/** Checks the names in fields, and gives the analyzers that documents go through, each with a field that uses it. */
export async function checkFields({ definitions, mappings, problems }: Subject): Promise<Map<string, string>> {
  const known = {
    analyzers: new Set([...definitions.analyzer.keys(), ...ANALYZERS.keys()]),
    normalizers: new Set([...definitions.normalizer.keys(), 'lowercase']),
  };
  const indexing = new Map([['default', 'fields without an analyzer']]);
  const fields = await problems.attempt('invalid_mapping', 'mappings', () => fieldsOf(mappings));
  for (const { path, type, parameters, analysis } of fields?.values() ?? []) {
    if (analysis.kind === 'text' && analysis.extraFilters) continue;
    const label = labelOf('field', path);
    for (const key of Object.keys(parameters).filter((name) => REFERENCES.has(name))) {
      const alone = { properties: { [path]: { type, [key]: parameters[key] } } };
      await problems.attempt('unknown_component', label, () => checkAnalyzerNames(alone, known));
    }
    if (analysis.kind === 'text' && analysis.analyzer && !indexing.has(analysis.analyzer))
      indexing.set(analysis.analyzer, label);
  }
  return indexing;
}

/** Reports the filters that should serve only queries in an analyzer through which `user` is indexed. */
export function checkIndexTime(
  name: string,
  { filters }: ChainPlan,
  user: string,
  { definitions, problems }: Subject,
): void {
  const label = labelOf('analyzer', name);
  const flattenedAt = filters.map(({ type }) => type).lastIndexOf('flatten_graph');
  filters.forEach((stage, index) => {
    const subject = `it indexes ${user}, but filter ${quote(stage.name)}`;
    const definition = definitions.filter.get(stage.name);
    const makesGraph =
      stage.type === 'synonym_graph' ||
      (stage.type === 'word_delimiter_graph' && GRAPH_OPTIONS.some((option) => definition?.get(option) === 'true'));
    if (stage.searchOnly) {
      problems.add('search_only_filter', label, `${subject} is updateable; use the analyzer as a [search_analyzer]`);
    } else if (makesGraph && index > flattenedAt) {
      const message =
        `${subject} makes a token graph, which an index cannot store, so phrases may match wrongly; ` +
        'use the filter only in a [search_analyzer], or add [flatten_graph] after it';
      problems.add('graph_at_index_time', label, message);
    }
  });
}
