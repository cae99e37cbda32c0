import { BOOLEAN, described, either, INTEGER, listOf, named, object, STRING, wordFrom } from './json-schema.ts';
import type { Payloads } from './payload.ts';
import { ANALYZER_CHOICE, CHAIN, INLINE_INDEX, TEXTS, TOKENS } from './schemas.ts';

const COMPONENTS = listOf(named('Component'));
const DIFF_SIDE = described(
  either(STRING, named('AnalyzeRequest')),
  "An analyzer's name, or an `_analyze` body without text.",
);
const FERRY = { token: 'ferry', start_offset: 0, end_offset: 5, type: 'word', position: 0 };

export const ANALYSIS_PAYLOADS: Payloads = {
  'GET /_analyze': {
    request: {
      schema: named('AnalyzeRequest'),
      example: { tokenizer: 'whitespace', filter: ['lowercase', { type: 'length', min: 3 }], text: 'Ferry B' },
    },
    response: { schema: named('AnalyzeResponse'), example: { tokens: [FERRY] } },
  },
  'POST /_analyze/batch': {
    request: {
      schema: object({ requests: listOf(named('AnalyzeRequest')) }, INLINE_INDEX),
      example: { requests: [{ analyzer: 'simple', text: 'Ferry' }] },
    },
    response: {
      schema: object({ responses: listOf(either(named('AnalyzeResponse'), named('Error'))) }),
      example: { responses: [{ tokens: [FERRY] }] },
    },
  },
  'POST /_analyze/lint': {
    request: {
      schema: object({}, { ...INLINE_INDEX, text: described(TEXTS, 'Samples to run the analyzers on.') }),
      example: { settings: { analysis: { analyzer: { names: { tokenizer: 'standard', filter: ['lowercas'] } } } } },
    },
    response: {
      schema: object({
        problems: listOf(
          object(
            {
              severity: wordFrom('error', 'warning', 'info'),
              code: STRING,
              component: STRING,
              line: { type: ['integer', 'null'] },
              message: STRING,
            },
            { file: STRING },
          ),
        ),
      }),
    },
  },
  'POST /_analyze/match': {
    request: {
      schema: object(
        { text: TEXTS, query: STRING },
        {
          field: ANALYZER_CHOICE.field,
          analyzer: described(STRING, 'In place of `field`, the analyzer of the text.'),
          search_analyzer: described(STRING, 'The analyzer of the query, if it is another.'),
          type: wordFrom('match', 'match_phrase', 'query_string', 'term', 'prefix'),
          query_type: described(STRING, 'Another name for `type`.'),
          operator: described(STRING, '`or` or `and`.'),
          slop: INTEGER,
          ...INLINE_INDEX,
        },
      ),
      example: { analyzer: 'standard', text: 'Night ferries', query: 'ferry' },
    },
    response: {
      schema: object(
        { matches: BOOLEAN, reason: STRING, index: named('MatchSide'), search: named('MatchSide') },
        { score: { type: 'number' } },
      ),
    },
  },
  'POST /_analyze/diff': {
    request: {
      schema: object({ left: DIFF_SIDE, right: DIFF_SIDE, texts: listOf(STRING) }, INLINE_INDEX),
      example: { left: 'whitespace', right: 'simple', texts: ['ferry', 'Pier 4'] },
    },
    response: {
      schema: object({
        changed: listOf(object({ text: STRING, left: TOKENS, right: TOKENS })),
        total: INTEGER,
        changed_count: INTEGER,
        unchanged_count: INTEGER,
        needs_reindex: BOOLEAN,
        reason: STRING,
      }),
    },
  },
  'POST /_analyze/expand': {
    request: { schema: object({}, { ...ANALYZER_CHOICE, ...INLINE_INDEX }), example: { analyzer: 'english' } },
    response: { schema: described(object({}, CHAIN), 'Add `text`, and `_analyze` takes it as it is.') },
  },
  'GET /_analyze/catalog': {
    response: {
      schema: object({ char_filter: COMPONENTS, tokenizer: COMPONENTS, filter: COMPONENTS, analyzer: COMPONENTS }),
    },
  },
};
