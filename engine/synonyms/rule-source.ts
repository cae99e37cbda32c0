import type { CompileContext } from '../component/context.ts';
import { badRule, inlineRules, type Rule, readRuleFile, readText } from '../component/rules.ts';
import { type AnalysisError, invalid, overLimit, quote } from '../errors.ts';
import { splitLines } from '../text/rule-file.ts';

/** A line of rules. One from a synonym set is known by its rule's id. */
export interface RuleLine extends Rule {
  readonly stored?: { readonly set: string; readonly id: string };
}

export interface RuleSource {
  readonly synonyms: readonly string[] | undefined;
  readonly synonyms_path: string | undefined;
  readonly synonyms_set: string | undefined;
}

/** Room for the most rules that a filter may have, each with a comment, or for all of WordNet. */
const MAX_LINES = 500_000;

/** The synonym set that the rules come from, if they do. Inline rules win over it, as in Elasticsearch. */
export function setInUse({ synonyms, synonyms_set }: RuleSource): string | undefined {
  return synonyms === undefined ? synonyms_set : undefined;
}

export async function readLines(source: RuleSource, context: CompileContext): Promise<RuleLine[]> {
  const { synonyms, synonyms_path: path } = source;
  const set = setInUse(source);
  if (set !== undefined) {
    const rules = await context.readSynonymSet(set);
    checkLineCount(rules.map((rule) => rule.synonyms));
    return rules.flatMap(({ id, synonyms: text }, index) => linesOf({ text, line: index + 1, stored: { set, id } }));
  }
  if (path === undefined) {
    if (!synonyms) throw invalid('it needs rules; give [synonyms], [synonyms_path] or [synonyms_set]');
    checkLineCount(synonyms);
    return inlineRules(synonyms).flatMap(linesOf);
  }
  const content = await readText(context, path);
  checkLineCount([content]);
  // A quirk: a file wins over inline rules, and only then are its lines trimmed.
  if (synonyms) return readRuleFile(context, path);
  return endedLines(content).map((text, index) => ({ text, line: index + 1, path }));
}

/** Counts before splitting, since millions of short lines would not fit in memory. */
function checkLineCount(texts: readonly string[]): void {
  const lineEnd = /\r\n?|\n/g;
  let count = texts.length;
  for (const text of texts) while (count <= MAX_LINES && lineEnd.test(text)) count++;
  if (count > MAX_LINES) {
    throw overLimit(`a filter's synonym rules may take at most ${MAX_LINES} lines, comments and blank ones included`);
  }
}

/** An item of a list may hold several lines. They all go by the item's number. */
function linesOf(item: RuleLine): RuleLine | RuleLine[] {
  return /[\r\n]/.test(item.text) ? endedLines(`${item.text}\n`).map((text) => ({ ...item, text })) : item;
}

/** A line break at the very end starts no line. */
function endedLines(text: string): string[] {
  const lines = splitLines(text);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export function badLine(ruleLine: RuleLine, cause: string): AnalysisError {
  const { text, line, stored } = ruleLine;
  if (!stored) return badRule(ruleLine, cause);
  return invalid(`rule ${quote(stored.id)} of synonym set ${quote(stored.set)}, ${quote(text)}: ${cause}`, { line });
}
