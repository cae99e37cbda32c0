export type ComponentKind = 'char_filter' | 'tokenizer' | 'filter' | 'analyzer';

/** Filters that do nothing, and that a chain does without. */
export const IDLE_FILTERS: ReadonlySet<unknown> = new Set(['standard', 'smartcn_word']);

/** Components by their old names. Camel case that only joins the words of a current name needs no entry. */
export const RENAMED_COMPONENTS: Record<ComponentKind, ReadonlyMap<string, string>> = {
  char_filter: new Map([['htmlStrip', 'html_strip']]),
  tokenizer: new Map([
    ['nGram', 'ngram'],
    ['edgeNGram', 'edge_ngram'],
    ['edgeNgram', 'edge_ngram'],
    ['PathHierarchy', 'path_hierarchy'],
    ['smartcn_sentence', 'smartcn_tokenizer'],
    ['ik', 'ik_max_word'],
  ]),
  filter: new Map([
    ['nGram', 'ngram'],
    ['edgeNGram', 'edge_ngram'],
    ['edgeNgram', 'edge_ngram'],
    ['delimited_payload_filter', 'delimited_payload'],
    ['delimitedPayloadFilter', 'delimited_payload'],
    // Where an idle filter must stand, `length` without options does nothing as well.
    ...[...IDLE_FILTERS].map((name) => [name as string, 'length'] as const),
  ]),
  analyzer: new Map([
    ['default_index', 'default'],
    ['ik', 'ik_max_word'],
  ]),
};

/** Options by their old names, for the components that have the new one. */
export const RENAMED_OPTIONS: ReadonlyMap<string, string> = new Map([
  ['position_offset_gap', 'position_increment_gap'],
]);

/** Korean part-of-speech tags that Lucene 10 split up. */
export const SPLIT_STOP_TAGS: ReadonlyMap<string, readonly string[]> = new Map([
  ['E', ['EP', 'EF', 'EC', 'ETN', 'ETM']],
  ['J', ['JKS', 'JKC', 'JKG', 'JKO', 'JKB', 'JKV', 'JKQ', 'JX', 'JC']],
]);

/** An analyzer that was removed in 7.0, and the chain that Elasticsearch gave as its replacement. */
export const HTML_ANALYZER = {
  name: 'standard_html_strip',
  chain: { char_filter: ['html_strip'], tokenizer: 'standard', filter: ['lowercase'] },
  warning: 'the analyzer [standard_html_strip] was removed; use a chain of [html_strip], [standard] and [lowercase]',
} as const;
