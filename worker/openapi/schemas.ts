// The shapes that several operations share.
import {
  BOOLEAN,
  described,
  either,
  INTEGER,
  listOf,
  mapOf,
  named,
  OBJECT,
  object,
  type Schema,
  STRING,
  wordFrom,
} from './json-schema.ts';

export const TEXTS = either(STRING, listOf(STRING));
export const TOKENS = listOf(named('Token'));

/** What `_analyze` and every diagnosis may bring along, in place of a stored index. */
export const INLINE_INDEX = {
  settings: named('Settings'),
  mappings: named('Mappings'),
  files: described(mapOf(STRING), 'The text of each file that an option names, by its path.'),
};

export const CHAIN = { char_filter: listOf(named('Part')), tokenizer: named('Part'), filter: listOf(named('Part')) };

export const ANALYZER_CHOICE = {
  analyzer: described(STRING, 'A built-in analyzer, or one of the index.'),
  normalizer: described(STRING, 'A normalizer of the index, or the built-in `lowercase`.'),
  field: described(STRING, 'The dotted path of a field, whose analyzer is used.'),
};

const CAUSE = { type: STRING, reason: described(STRING, 'What is wrong, where, and how to mend it.') };
const EXPLAINED_STAGE = object({ name: STRING, tokens: TOKENS });
const DEFINITIONS = mapOf(OBJECT);

export const SCHEMAS: Readonly<Record<string, Schema>> = {
  Error: object({ error: object({ root_cause: listOf(object(CAUSE)), ...CAUSE }), status: INTEGER }),
  Acknowledged: object({ acknowledged: BOOLEAN }),
  Token: described(
    object(
      { token: STRING, start_offset: INTEGER, end_offset: INTEGER, type: STRING, position: INTEGER },
      { positionLength: INTEGER },
    ),
    'Offsets count UTF-16 units. With `explain`, a token has its attributes too.',
  ),
  Part: described(
    either(STRING, object({ type: STRING })),
    'A component by its name, or a definition with options. `GET /_analyze/catalog` lists both.',
  ),
  Settings: described(
    object(
      {},
      {
        analysis: object(
          {},
          {
            char_filter: DEFINITIONS,
            tokenizer: DEFINITIONS,
            filter: DEFINITIONS,
            analyzer: DEFINITIONS,
            normalizer: DEFINITIONS,
          },
        ),
      },
    ),
    'Index settings: nested, dotted or under `index`.',
  ),
  Mappings: object(
    {},
    {
      properties: mapOf(object({}, { type: STRING, analyzer: STRING, search_analyzer: STRING, normalizer: STRING })),
    },
  ),
  Index: object({}, { settings: named('Settings'), mappings: named('Mappings'), aliases: mapOf(OBJECT) }),
  AnalyzeRequest: object(
    {},
    {
      text: described(TEXTS, 'One value or several. Required, here or in the query string.'),
      ...ANALYZER_CHOICE,
      ...CHAIN,
      explain: described(BOOLEAN, 'Gives the tokens after each stage.'),
      attributes: described(listOf(STRING), 'The attributes that `explain` shows; all by default.'),
      ...INLINE_INDEX,
    },
  ),
  AnalyzeResponse: either(
    object({ tokens: TOKENS }),
    object({
      detail: object(
        { custom_analyzer: BOOLEAN },
        {
          analyzer: EXPLAINED_STAGE,
          charfilters: listOf(object({ name: STRING, filtered_text: listOf(STRING) })),
          tokenizer: EXPLAINED_STAGE,
          tokenfilters: listOf(EXPLAINED_STAGE),
        },
      ),
    }),
  ),
  MatchSide: object(
    {
      analyzer: STRING,
      stages: listOf(
        object(
          { kind: wordFrom('char_filter', 'tokenizer', 'filter'), name: STRING },
          { text: listOf(STRING), tokens: TOKENS },
        ),
      ),
    },
    { parts_at: described(INTEGER, 'The index of the stage at which text and query part.') },
  ),
  Component: object(
    {
      name: STRING,
      summary: STRING,
      normalizer: described(BOOLEAN, 'Whether normalizers may use it.'),
      options: listOf(
        object(
          { name: STRING, type: wordFrom('integer', 'number', 'boolean', 'text', 'choice', 'list', 'file', 'group') },
          { default: {}, choices: listOf(STRING), required: BOOLEAN },
        ),
      ),
    },
    {
      example: described(OBJECT, 'Options that make a working instance, where the defaults do not.'),
      preset: described(OBJECT, 'The options that the bare name stands for, where they are not the defaults.'),
    },
  ),
  SynonymRule: object({ synonyms: described(STRING, 'One rule in Solr format.') }, { id: STRING }),
  SynonymChange: object({ result: wordFrom('created', 'updated', 'deleted'), reload_analyzers_details: OBJECT }),
  DocumentChange: object({ _index: STRING, _id: STRING, _version: INTEGER, result: STRING }),
};
