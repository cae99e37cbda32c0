import type { JsonObject } from '../../engine/json.ts';
import { CLUSTER_PARAMETERS } from '../http/route.ts';
import { STRING } from './json-schema.ts';

const PATH_PARTS: Readonly<Record<string, { description: string; example: string }>> = {
  index: { description: "An index's name. Most routes take aliases, lists and wildcards too.", example: 'products' },
  type: { description: '`_doc`, or the name of a mapping type in old requests.', example: '_doc' },
  id: { description: 'The id of the document or key.', example: '1' },
  name: { description: 'The name of the tenant or setting.', example: 'shop' },
  path: { description: "The file's path, which may hold slashes.", example: 'analysis/noise.txt' },
  set: { description: "The synonym set's name.", example: 'travel' },
  rule: { description: "The rule's id.", example: 'boats' },
};

const QUERY_MEANINGS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(CLUSTER_PARAMETERS.map((name) => [name, 'Accepted for clients that send it; has no effect.'])),
  pretty: 'Indents the response.',
  filter_path: 'The dotted paths to keep in the response, with commas between them.',
  format: '`json` or `yaml`.',
  source: 'The body, for clients that cannot send one.',
  source_content_type: 'The media type of `source`.',
  charset: "The file's encoding, unless it is UTF-8 or UTF-16.",
  only: 'The names to export, with commas between them and wildcards.',
  reopen: 'Lets analysis settings change on an open index.',
  from: 'How many results to skip.',
  size: 'How many results to give.',
};

export function pathParameters(path: string): JsonObject[] {
  return [...path.matchAll(/\{(\w+)\}/g)].map(([, name = '']) => ({
    name,
    in: 'path',
    required: true,
    schema: STRING,
    ...PATH_PARTS[name],
  }));
}

export function queryParameter(name: string): JsonObject {
  const description = QUERY_MEANINGS[name];
  return { name, in: 'query', schema: STRING, ...(description && { description }) };
}
