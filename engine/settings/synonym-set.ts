import { MAX_SYNONYM_RULES, type SynonymSetRule } from '../component/context.ts';
import { failedValidation, overLimit, quote } from '../errors.ts';
import { checkKeys, isJsonArray, isJsonObject, type Json, type JsonObject } from '../json.ts';
import { isBlank } from '../text/strings.ts';

const MAX_ID_LENGTH = 512;
const ESCAPE = /\\./gs;

/** The body of `PUT /_synonyms/{set}`. A rule without an id gets one from `newId`, and a repeated id replaces. */
export function parseSynonymSet(body: JsonObject, newId: () => string): SynonymSetRule[] {
  checkKeys(body, ['synonyms_set']);
  const given = body.synonyms_set;
  if (given === undefined)
    throw failedValidation('[synonyms_set] is missing; it lists rules such as {"synonyms": "sofa, couch"}');
  const items = isJsonArray(given) ? given : [given];
  checkRuleCount(items.length);
  const rules = items.map((item) => {
    const id = isJsonObject(item) ? item.id : undefined;
    return parseSynonymRule(item, typeof id === 'string' || typeof id === 'number' ? String(id) : newId());
  });
  return [...new Map(rules.map((rule) => [rule.id, rule])).values()];
}

export function checkRuleCount(count: number): void {
  if (count > MAX_SYNONYM_RULES) throw overLimit(`a synonym set may have at most ${MAX_SYNONYM_RULES} rules`);
}

/** Checks a rule's form alone. What its words analyze to is checked by each index that uses it. */
export function parseSynonymRule(item: Json, id: string): SynonymSetRule {
  if (!isJsonObject(item)) throw failedValidation('a rule must be an object, such as {"synonyms": "sofa, couch"}');
  checkKeys(item, ['id', 'synonyms']);
  if (id.length > MAX_ID_LENGTH) throw failedValidation(`a rule's id may have at most ${MAX_ID_LENGTH} characters`);
  const { synonyms } = item;
  if (typeof synonyms !== 'string' || isBlank(synonyms))
    throw failedValidation(`the rule ${quote(id)} needs [synonyms], as a string`);

  const sides = synonyms.replace(ESCAPE, '_').split('=>');
  if (sides.length > 2) throw failedValidation(`the rule ${quote(synonyms)} has more than one [=>]`);
  if (sides.some((side) => side.split(',').some(isBlank))) {
    throw failedValidation(
      `the rule ${quote(synonyms)} has an empty term; put a word on both sides of each [,] and [=>]`,
    );
  }
  return { id, synonyms };
}
