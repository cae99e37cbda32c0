import { MAX_INT } from '../../component/options.ts';
import { isJsonArray, type Json } from '../../json.ts';
import { lazy } from '../../lazy.ts';
import { upperCase } from '../../text/strings.ts';
import { fixed, type Parameter, type Parameters, updatable } from './parameter.ts';
import {
  anything,
  badMapping,
  between,
  flag,
  flagOrOptions,
  integer,
  number,
  object,
  oneOf,
  orNull,
  text,
  texts,
} from './values.ts';

export interface FieldType {
  /** What `_analyze` makes of such a field. */
  readonly analysis: 'text' | 'keyword' | 'none';
  readonly parameters: ReadonlyMap<string, Parameter>;
  /** It also keeps parameters that are not listed, unchecked: they vary by version and mean nothing to analysis. */
  readonly open: boolean;
}

function shown(parameter: Parameter): Parameter {
  return { ...parameter, alwaysShown: true };
}

/** Norms can be dropped, but never brought back. */
function norms(fallback: boolean): Parameter {
  return { read: flag, default: fallback, mayBecome: (value) => value === false };
}

function prefixLengths(value: Json, label: string): Json {
  const { min_chars, max_chars } = object(value, label);
  const min = between(1, 19)(min_chars ?? 2, `[min_chars] in ${label}`);
  return { min_chars: min, max_chars: between(min, 19)(max_chars ?? 5, `[max_chars] in ${label}`) };
}

function frequencyFilter(value: Json, label: string): Json {
  return { min: 0, max: MAX_INT, min_segment_size: 0, ...object(value, label) };
}

function suggestContexts(value: Json, label: string): Json {
  return (isJsonArray(value) ? value : [value]).map((item) => {
    const context = object(item, `each of ${label}`);
    if (typeof context.type !== 'string') throw badMapping(`each of ${label} needs a [type]: category or geo`);
    return { ...context, type: upperCase(context.type) };
  });
}

function locale(value: Json, label: string): string {
  return text(value, label).replaceAll('-', '_');
}

/** Every field type of Elasticsearch and OpenSearch that is not an object, with the parameters of both. */
export const fieldTypes = lazy((): ReadonlyMap<string, FieldType> => {
  const everyField = {
    copy_to: updatable(texts, []),
    meta: updatable(object, {}),
    synthetic_source_keep: updatable(text),
  };
  const indexed = { index: fixed(flag, true), store: fixed(flag, false) };
  const column = { ...indexed, doc_values: fixed(flagOrOptions, true) };
  const boost = updatable(number, 1);
  const ignore_malformed = updatable(flag);
  const scripted = {
    script: fixed(anything),
    on_script_error: updatable(text),
    time_series_dimension: fixed(flag, false),
  };
  const scalar = { ...column, ...scripted, ignore_malformed, null_value: fixed(orNull(text), null) };
  const numeric = {
    ...scalar,
    null_value: fixed(orNull(number), null),
    coerce: updatable(flag),
    skip_list: fixed(flag, false),
    time_series_metric: fixed(orNull(text), null),
  };
  const dated = (format: string) => ({ boost, format: fixed(text, format), locale: fixed(locale) });
  const date = { ...scalar, skip_list: numeric.skip_list, print_format: fixed(orNull(text), null) };
  const range = { ...column, boost, coerce: numeric.coerce, ignore_malformed };
  const scored = {
    boost,
    similarity: fixed(orNull(text), null),
    eager_global_ordinals: updatable(flag, false),
  };
  const term = {
    null_value: scalar.null_value,
    ignore_above: updatable(integer, MAX_INT),
    normalizer: fixed(text, 'default'),
  };
  const keyword = {
    ...column,
    ...scripted,
    ...scored,
    ...term,
    index_options: fixed(oneOf('docs', 'freqs'), 'docs'),
    norms: norms(false),
    use_similarity: updatable(flag, false),
    split_queries_on_whitespace: updatable(flag, false),
    normalizer_skip_store_original_value: fixed(flag),
  };
  const vectors = ['positions', 'offsets', 'positions_offsets', 'positions_payloads', 'positions_offsets_payloads'];
  const prose = {
    ...indexed,
    ...scored,
    analyzer: fixed(text, 'default'),
    search_analyzer: updatable(text),
    search_quote_analyzer: updatable(text),
    index_options: fixed(oneOf('docs', 'freqs', 'positions', 'offsets'), 'positions'),
    norms: norms(true),
    term_vector: fixed(oneOf('no', 'yes', ...vectors.map((detail) => `with_${detail}`)), 'no'),
    position_increment_gap: fixed(integer, -1),
    fielddata: updatable(flag, false),
    fielddata_frequency_filter: updatable(frequencyFilter, frequencyFilter({}, '')),
    index_phrases: fixed(flag, false),
    index_prefixes: fixed(orNull(prefixLengths), null),
  };
  const collation = {
    ...column,
    ignore_above: term.ignore_above,
    numeric: fixed(flag, false),
    case_level: fixed(flag, false),
    hiragana_quaternary_mode: fixed(flag, false),
    ...Object.fromEntries(
      'rules language country variant strength decomposition alternate case_first variable_top'
        .split(' ')
        .map((name) => [name, fixed(orNull(text), null)]),
    ),
  };

  const types = new Map<string, FieldType>();
  const declare = (open: boolean) => (names: string, analysis: FieldType['analysis'], parameters: Parameters) => {
    const type = { analysis, open, parameters: new Map(Object.entries({ ...everyField, ...parameters })) };
    for (const name of names.split(' ')) types.set(name, type);
  };
  const [closed, open] = [declare(false), declare(true)];

  closed('text annotated_text', 'text', prose);
  closed('match_only_text', 'text', { ...prose, index_options: fixed(oneOf('docs'), 'docs'), norms: norms(false) });
  closed('search_as_you_type', 'text', {
    ...prose,
    doc_values: shown(fixed(flag, false)),
    max_shingle_size: shown(fixed(between(2, 4), 3)),
  });
  closed('keyword', 'keyword', keyword);
  closed('wildcard', 'keyword', { ...term, doc_values: shown(column.doc_values) });
  closed('byte short integer long unsigned_long half_float float double', 'none', numeric);
  closed('scaled_float', 'none', { ...numeric, scaling_factor: fixed(number) });
  closed('date', 'none', { ...date, ...dated('strict_date_optional_time||epoch_millis') });
  closed('date_nanos', 'none', { ...date, ...dated('strict_date_optional_time_nanos||epoch_millis') });
  closed('boolean', 'none', { ...scalar, boost, null_value: fixed(orNull(flag), null) });
  closed('ip', 'none', scalar);
  closed('binary', 'none', { store: indexed.store, doc_values: fixed(flagOrOptions, false) });
  closed('integer_range long_range float_range double_range ip_range', 'none', range);
  closed('date_range', 'none', { ...range, ...dated('strict_date_optional_time||epoch_millis') });
  closed('alias', 'none', { path: updatable(text) });
  closed('token_count', 'none', {
    ...column,
    analyzer: updatable(text),
    null_value: numeric.null_value,
    enable_position_increments: fixed(flag, true),
  });
  closed('completion', 'none', {
    analyzer: shown(fixed(text, 'simple')),
    search_analyzer: prose.search_analyzer,
    preserve_separators: shown(fixed(flag, true)),
    preserve_position_increments: shown(fixed(flag, true)),
    max_input_length: shown(updatable(between(1, MAX_INT), 50)),
    contexts: fixed(suggestContexts),
  });
  open('icu_collation_keyword', 'keyword', collation);
  open('flattened counted_keyword', 'keyword', column);
  open('pattern_text patterned_text', 'text', { analyzer: fixed(text, 'delimiter') });
  open('constant_keyword', 'none', { value: fixed(anything) });
  open('version', 'none', { index: shown(indexed.index) });
  open('geo_point point xy_point', 'none', column);
  open('dense_vector rank_vectors', 'none', { dims: fixed(integer), element_type: fixed(text, 'float') });
  open('knn_vector', 'none', { dimension: fixed(integer) });
  open('rank_feature rank_features', 'none', { positive_score_impact: fixed(flag, true) });
  open('geo_shape shape xy_shape flat_object join percolator murmur3 hll offset_source', 'none', {});
  open('sparse_vector semantic semantic_text', 'none', {});
  open('histogram exponential_histogram tdigest aggregate_metric_double', 'none', {});
  return types;
});
