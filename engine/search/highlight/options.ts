import { invalid, overLimit } from '../../errors.ts';
import { isJsonArray, type Json, type JsonObject } from '../../json.ts';
import { readChoice, readCount, readFlag, readList, readObject, readTexts } from '../request-values.ts';

export interface HighlightRequest {
  /** A field's path, perhaps with wildcards. */
  readonly pattern: string;
  readonly preTag: string;
  readonly postTag: string;
  readonly escapesHtml: boolean;
  readonly requiresFieldMatch: boolean;
  /** 0 asks for whole values. */
  readonly fragmentCount: number;
  readonly fragmentSize: number;
  readonly noMatchSize: number;
  readonly byScore: boolean;
}

const FIELD_OPTIONS = [
  'pre_tags',
  'post_tags',
  'encoder',
  'require_field_match',
  'number_of_fragments',
  'fragment_size',
  'no_match_size',
  'order',
  'type',
];
const MAX_PATTERNS = 256;

export function readHighlight(value: Json): HighlightRequest[] {
  const {
    fields = {},
    tags_schema,
    ...shared
  } = readObject(value, 'highlight', [...FIELD_OPTIONS, 'fields', 'tags_schema']);
  const styled = readChoice(tags_schema ?? 'default', 'tags_schema', ['default', 'styled']) === 'styled';
  const tags = { pre_tags: styled ? '<em class="hlt1">' : '<em>', post_tags: '</em>' };
  const entries = readList(fields).flatMap((group) => Object.entries(readObject(group, 'highlight.fields')));
  if (entries.length > MAX_PATTERNS) throw overLimit(`[highlight] may name at most ${MAX_PATTERNS} fields`);
  if (shared.pre_tags !== undefined && shared.post_tags === undefined) throw invalid('[pre_tags] needs [post_tags]');
  return entries.map(([pattern, given]) => {
    const own =
      isJsonArray(given) && given.length === 0 ? {} : readObject(given, `highlight.fields.${pattern}`, FIELD_OPTIONS);
    return readField(pattern, { ...tags, ...shared, ...own });
  });
}

function readField(pattern: string, options: JsonObject): HighlightRequest {
  readChoice(options.type ?? 'unified', 'highlight.type', ['unified']);
  return {
    pattern,
    preTag: readTexts(options.pre_tags, 'pre_tags')[0] ?? '',
    postTag: readTexts(options.post_tags, 'post_tags')[0] ?? '',
    escapesHtml: readChoice(options.encoder ?? 'default', 'encoder', ['default', 'html']) === 'html',
    requiresFieldMatch: readFlag(options.require_field_match ?? true, 'require_field_match'),
    fragmentCount: readCount(options.number_of_fragments ?? 5, 'number_of_fragments'),
    fragmentSize: readCount(options.fragment_size ?? 100, 'fragment_size', -1),
    noMatchSize: readCount(options.no_match_size ?? 0, 'no_match_size'),
    byScore: readChoice(options.order ?? 'none', 'highlight.order', ['none', 'score']) === 'score',
  };
}
