import type { Budget } from '../../budget.ts';
import { isJsonArray, isJsonObject, type Json, type JsonObject } from '../../json.ts';
import { entriesOf, texts } from '../../settings/mappings/values.ts';
import { compileRegex } from '../../text/regex/compiler.ts';
import { Matcher } from '../../text/regex/matcher.ts';
import { matchesWildcard } from '../../text/wildcard.ts';

/** What a new field's first value looks like: the kind that templates match on, and the type that it calls for. */
export interface Detected {
  readonly kind: string;
  readonly type: string;
  readonly format?: string;
}

/** The mapping from the first of the `dynamic_templates` that fits a new field. */
export function templateMapping(
  templates: Json | undefined,
  path: string,
  name: string,
  { kind, type }: Detected,
  budget: Budget,
): JsonObject | undefined {
  for (const named of isJsonArray(templates) ? templates : []) {
    const template = Object.values(named as JsonObject)[0] as JsonObject;
    const fits = (pattern: string, text: string): boolean =>
      template.match_pattern === 'regex' ? matchesWhole(pattern, text, budget) : matchesWildcard(pattern, text);
    const passes = (wanted: Json | undefined, unwanted: Json | undefined, test: (pattern: string) => boolean) =>
      (wanted === undefined || listOf(wanted).some(test)) && !listOf(unwanted ?? []).some(test);
    if (
      isJsonObject(template.mapping) &&
      passes(template.match_mapping_type, template.unmatch_mapping_type, (given) => given === '*' || given === kind) &&
      passes(template.match, template.unmatch, (pattern) => fits(pattern, name)) &&
      passes(template.path_match, template.path_unmatch, (pattern) => fits(pattern, path))
    ) {
      const fill = (text: string) =>
        text.replace(/\{(name|dynamic_type|dynamicType)\}/g, (_, key) => (key === 'name' ? name : type));
      return { type, ...(filledIn(template.mapping, fill) as JsonObject) };
    }
  }
  return undefined;
}

function listOf(patterns: Json): string[] {
  return texts(patterns ?? 'null', 'a pattern in [dynamic_templates]');
}

function matchesWhole(pattern: string, text: string, budget: Budget): boolean {
  return new Matcher(compileRegex(pattern), budget).matches(text);
}

function filledIn(value: Json, fill: (text: string) => string): Json {
  if (isJsonArray(value)) return value.map((item) => filledIn(item, fill));
  if (!isJsonObject(value)) return typeof value === 'string' ? fill(value) : value;
  return Object.fromEntries(entriesOf(value).map(([key, inner]) => [fill(key), filledIn(inner, fill)]));
}
