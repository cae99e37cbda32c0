import { overLimit, unreadable } from '../errors.ts';
import type { JsonObject } from '../json.ts';
import { lineNumberAt, splitLines } from '../text/rule-file.ts';
import { asDocument, JSON_START, parsePlainJson, tooDeep } from './plain-json.ts';

export { checkContainerCount, parsePlainJson } from './plain-json.ts';

/** The YAML parser takes far more time and memory for each byte than JSON's does. */
const MAX_YAML_LENGTH = 256 * 1024;
const MAX_YAML_ALIASES = 100;
const CODE_FENCE = /^```.*/gm;
/** Web pages put these where YAML needs a plain space. */
const MISPLACED_SPACE = /(?:^ *|[:-])[\u00a0\u2000-\u200a\u202f\u3000]/m;
const PREAMBLE_START = /^[ \t\r\n]*(?:\/[/*]|#|```|(?:GET|PUT|POST|DELETE)[ \t])/i;

/** Whether the text is meant as a JSON object, perhaps after comments or Kibana's request line. */
export async function looksLikeJson(text: string): Promise<boolean> {
  if (JSON_START.test(text)) return true;
  return PREAMBLE_START.test(text) && JSON_START.test((await import('./console-json.ts')).toPlainJson(text));
}

/** A JSON object, with the comments that Elasticsearch allows and the additions of Kibana's console. */
export async function parseJson(text: string): Promise<JsonObject> {
  return parsePlainJson(text) ?? (await import('./console-json.ts')).parseConsoleJson(text);
}

export async function parseYaml(text: string): Promise<JsonObject> {
  if (text.length > MAX_YAML_LENGTH) {
    throw overLimit(`YAML is limited to ${MAX_YAML_LENGTH} characters; send larger documents as JSON`, 413);
  }
  const { parse } = await import('yaml');
  // The parser does not take a lone carriage return for a line's end.
  const yaml = text.replace(/\r\n?/g, '\n').replace(CODE_FENCE, '');
  let value: unknown;
  try {
    value = parse(yaml, { maxAliasCount: MAX_YAML_ALIASES, merge: true, logLevel: 'error', uniqueKeys: false });
  } catch (error) {
    const [summary] = splitLines((error as Error).message);
    if (/alias count/i.test(summary)) throw overLimit(`YAML may expand at most ${MAX_YAML_ALIASES} aliases`);
    if (/call stack/i.test(summary)) throw tooDeep();
    const space = yaml.search(MISPLACED_SPACE);
    const hint = space < 0 ? '' : `; line ${lineNumberAt(yaml, space)} has a no-break or other special space`;
    throw unreadable(`this is not valid YAML: ${summary.replace(/:$/, '')}${hint}`);
  }
  return asDocument(value ?? {});
}

/** JSON when it starts like JSON, and YAML otherwise. */
export async function parseDocument(text: string): Promise<JsonObject> {
  return (await looksLikeJson(text)) ? parseJson(text) : parseYaml(text);
}
