import type { Settings } from '../../component/settings.ts';
import { didYouMean, invalid, quote } from '../../errors.ts';
import type { Json, JsonObject } from '../../json.ts';
import type { FieldType } from './field-types.ts';
import type { Parameter } from './parameter.ts';
import { badMapping, entriesOf, isSame } from './values.ts';

export type ParameterValues = Map<string, Json>;

/** A quirk: the reference takes these on any field, and forgets them where the type has no use for them. */
const TOLERATED = ['store', 'index', 'doc_values', 'boost', 'index_options', 'similarity'];
const BUILT_IN_SIMILARITIES = ['BM25', 'LegacyBM25', 'boolean', 'classic', 'default'];
const REQUIRED = new Map([
  ['alias', 'path'],
  ['token_count', 'analyzer'],
  ['scaled_float', 'scaling_factor'],
]);

/** The parameters of a field that is not an object, checked and in their normal form. */
export function readFieldParameters(
  path: string,
  mapping: JsonObject,
  type: FieldType,
  settings: Settings,
): ParameterValues {
  const values: ParameterValues = new Map();
  for (const [name, given] of entriesOf(mapping)) {
    if (name === 'type' || name === 'fields') continue;
    const parameter = type.parameters.get(name);
    if (parameter) {
      const value = parameter.read(given, labelOf(name, path));
      if (!isSame(value, parameter.default)) values.set(name, value);
    } else if (type.open) {
      values.set(name, given);
    } else if (!TOLERATED.includes(name)) {
      throw unknownParameter(name, `the ${mapping.type} field ${quote(path)}`, type.parameters);
    }
  }
  for (const [name, parameter] of type.parameters) {
    if (parameter.alwaysShown && !values.has(name)) values.set(name, parameter.default ?? null);
  }
  const required = REQUIRED.get(String(mapping.type));
  if (required && !values.has(required)) throw badMapping(`${labelOf(required, path)} is required`);
  if (type.parameters.has('similarity')) checkSimilarity(path, values, settings);
  if (type.parameters.has('search_quote_analyzer')) {
    checkPositions(path, values);
    keepTellingAnalyzers(values, settings);
  } else if (values.get('search_analyzer') === values.get('analyzer')) {
    values.delete('search_analyzer');
  }
  return values;
}

export function labelOf(parameter: string, path: string): string {
  return path === '' ? quote(parameter) : `${quote(parameter)} of field ${quote(path)}`;
}

export function unknownParameter(name: string, owner: string, known: ReadonlyMap<string, Parameter>): Error {
  return badMapping(
    `unknown parameter ${quote(name)} on ${owner}${didYouMean(
      name,
      [...known.keys(), 'properties', 'fields'].filter((other) => other !== name),
    )}`,
  );
}

function checkSimilarity(path: string, values: ParameterValues, settings: Settings): void {
  const name = String(values.get('similarity') ?? 'default');
  if (BUILT_IN_SIMILARITIES.includes(name) || settings.has(`index.similarity.${name}.type`)) return;
  throw badMapping(
    `field ${quote(path)}: there is no similarity named ${quote(name)}; use BM25, or define it in the settings`,
  );
}

function checkPositions(path: string, values: ParameterValues): void {
  const detail = values.get('index_options');
  if (values.get('index') !== false && detail !== 'docs' && detail !== 'freqs') return;
  const needy = ['position_increment_gap', 'index_phrases'].find((name) => values.has(name));
  if (needy) throw badMapping(`${labelOf(needy, path)} needs positions; remove it, or [index] and [index_options]`);
}

/** A search analyzer is shown where it differs from what it falls back on, and then so are those before it. */
function keepTellingAnalyzers(values: ParameterValues, settings: Settings): void {
  const ifDefined = (name: string) =>
    ['type', 'tokenizer'].some((key) => settings.has(`index.analysis.analyzer.${name}.${key}`)) ? name : undefined;
  const index = values.get('analyzer') ?? 'default';
  const searchFallback = ifDefined('default_search') ?? index;
  const search = values.get('search_analyzer') ?? searchFallback;
  const quoteFallback = ifDefined('default_search_quoted') ?? search;
  const quoted = values.get('search_quote_analyzer') ?? quoteFallback;
  if (index !== search || index !== quoted) values.set('analyzer', index);
  if (search !== searchFallback || search !== quoted) values.set('search_analyzer', search);
  else values.delete('search_analyzer');
  if (quoted === quoteFallback) values.delete('search_quote_analyzer');
}

/** An update restates a field whole, so a parameter that it leaves out goes back to its default. */
export function checkUpdate(path: string, type: FieldType, before: ParameterValues, after: ParameterValues): void {
  for (const [name, parameter] of type.parameters) {
    const [from, to] = [before, after].map((values) => values.get(name) ?? parameter.default);
    if (!isSame(from, to) && !parameter.mayBecome?.(to)) throw invalid(cannotChange(labelOf(name, path), from, to));
  }
}

export function cannotChange(label: string, from: Json | undefined, to: Json | undefined): string {
  const show = (value: Json = null) => quote(typeof value === 'string' ? value : JSON.stringify(value));
  return `${label} cannot change from ${show(from)} to ${show(to)}; keep it, or use a new field or index`;
}
