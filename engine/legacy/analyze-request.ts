import { quote } from '../errors.ts';
import type { Json, JsonObject } from '../json.ts';
import { type IsDefined, modernizeName, modernizeParts, NOTHING_DEFINED, type Scope } from './components.ts';
import { HTML_ANALYZER } from './renames.ts';
import { snakeCase } from './spelling.ts';
import { ignored, renamed, type Warn } from './warn.ts';

/** Old keys, in snake case, and the current ones. Null stands for a key that has none. */
const OLD_KEYS: ReadonlyMap<string, 'filter' | 'char_filter' | null> = new Map([
  ['filters', 'filter'],
  ['token_filter', 'filter'],
  ['token_filters', 'filter'],
  ['char_filter', 'char_filter'],
  ['char_filters', 'char_filter'],
  ['prefer_local', null],
]);

/** An `_analyze` body in its current spelling. A current one comes back as the same object, and is not copied. */
export function modernizeAnalyzeRequest(
  body: JsonObject,
  warn: Warn,
  isDefined: IsDefined = NOTHING_DEFINED,
): JsonObject {
  const scope = { warn, isDefined };
  let request = body;
  for (const key in body) {
    const value = body[key];
    if (key === 'text' || value === undefined) continue;
    if (key === 'analyzer') {
      if (typeof value === 'string') request = withAnalyzer(request, value, scope);
    } else if (key === 'filter' || key === 'tokenizer' || key === 'char_filter') {
      const parts = modernizeParts(key, value, scope);
      if (parts !== value) request = { ...request, [key]: parts };
    } else {
      request = withoutOldKey(request, key, value, scope);
    }
  }
  return request;
}

function withAnalyzer(request: JsonObject, name: string, scope: Scope): JsonObject {
  if (name !== HTML_ANALYZER.name) {
    const analyzer = modernizeName('analyzer', name, scope);
    return analyzer === name ? request : { ...request, analyzer };
  }
  // Beside a chain the analyzer is a fault, which the request's parser reports.
  if (scope.isDefined('analyzer', name) || Object.keys(HTML_ANALYZER.chain).some((key) => key in request))
    return request;
  scope.warn(HTML_ANALYZER.warning);
  const { analyzer: _, ...rest } = request;
  return { ...rest, ...HTML_ANALYZER.chain };
}

function withoutOldKey(request: JsonObject, key: string, value: Json, scope: Scope): JsonObject {
  const current = OLD_KEYS.get(snakeCase(key));
  // Where both spellings are given, the old one stays, and the request's parser refuses it by name.
  if (current === undefined || (current !== null && request[current] !== undefined)) return request;
  const { [key]: _, ...rest } = request;
  scope.warn(current === null ? ignored(quote(key)) : renamed(quote(key), current));
  return current === null ? rest : { ...rest, [current]: modernizeParts(current, value, scope) };
}
