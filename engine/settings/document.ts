import { overLimit } from '../errors.ts';
import { isJsonObject, type JsonObject } from '../json.ts';
import { splitLines } from '../text/rule-file.ts';
import { MAX_NESTING, tooDeep, unreadable } from './document-faults.ts';

/** Two or three characters make an object or a list, which takes some 60 bytes once parsed. */
const MAX_CONTAINERS = 500_000;
/** The YAML parser takes far more time and memory for each byte than JSON's does. */
const MAX_YAML_LENGTH = 256 * 1024;
const MAX_YAML_ALIASES = 100;
const JSON_START = /^[ \t\r\n]*\{/;
const PREAMBLE_START = /^[ \t\r\n]*(?:\/[/*]|#|(?:GET|PUT|POST|DELETE)[ \t])/i;

/** Whether the text is meant as a JSON object, perhaps after comments or Kibana's request line. */
export async function looksLikeJson(text: string): Promise<boolean> {
  if (JSON_START.test(text)) return true;
  return PREAMBLE_START.test(text) && JSON_START.test((await import('./console-json.ts')).toPlainJson(text));
}

/** A plain JSON object, with no waiting. Anything else gives undefined, and is for the functions below. */
export function parsePlainJson(text: string): JsonObject | undefined {
  if (!JSON_START.test(text)) return undefined;
  checkContainerCount(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  return asDocument(value);
}

/** A JSON object, with the comments that Elasticsearch allows and the additions of Kibana's console. */
export async function parseJson(text: string): Promise<JsonObject> {
  const plain = parsePlainJson(text);
  if (plain) return plain;
  const { toPlainJson, faultIn } = await import('./console-json.ts');
  const json = toPlainJson(text);
  const document = parsePlainJson(json);
  if (document) return document;
  throw faultIn(json);
}

export async function parseYaml(text: string): Promise<JsonObject> {
  if (text.length > MAX_YAML_LENGTH) {
    throw overLimit(`YAML is limited to ${MAX_YAML_LENGTH} characters; send larger documents as JSON`, 413);
  }
  const { parse } = await import('yaml');
  let value: unknown;
  try {
    value = parse(text, { maxAliasCount: MAX_YAML_ALIASES, merge: true, logLevel: 'error', uniqueKeys: false });
  } catch (error) {
    const [summary] = splitLines((error as Error).message);
    if (/alias count/i.test(summary)) throw overLimit(`YAML may expand at most ${MAX_YAML_ALIASES} aliases`);
    if (/call stack/i.test(summary)) throw tooDeep();
    throw unreadable(`this is not valid YAML: ${summary.replace(/:$/, '')}`);
  }
  return asDocument(value ?? {});
}

/** JSON when it starts like JSON, and YAML otherwise. */
export async function parseDocument(text: string): Promise<JsonObject> {
  return (await looksLikeJson(text)) ? parseJson(text) : parseYaml(text);
}

function asDocument(value: unknown): JsonObject {
  if (!isJsonObject(value)) throw unreadable('expected an object, such as {"key": "value"}');
  checkNesting(value, 1);
  return value;
}

/** Counts before parsing, since `JSON.parse` cannot be stopped halfway. */
export function checkContainerCount(text: string): void {
  if (text.length <= MAX_CONTAINERS) return;
  let count = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') inString = !inString;
    else if (character === '\\') i++;
    else if (!inString && (character === '{' || character === '[') && ++count > MAX_CONTAINERS) {
      throw overLimit(`JSON may have at most ${MAX_CONTAINERS} objects and lists; send it in parts`, 413);
    }
  }
}

function checkNesting(container: object, depth: number): void {
  if (depth > MAX_NESTING) throw tooDeep();
  for (const value of Array.isArray(container) ? container : Object.values(container)) {
    if (typeof value === 'object' && value !== null) checkNesting(value, depth + 1);
  }
}
