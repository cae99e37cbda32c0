import { type AnalysisError, invalid, overLimit, quote } from '../errors.ts';
import { decodeRuleFile, eachLine } from '../text/rule-file.ts';
import { isBlank, trimControls } from '../text/strings.ts';
import type { CompileContext } from './context.ts';

/** One line of a rule file, or one item of an inline list. */
export interface Rule {
  readonly text: string;
  readonly line: number;
  /** Its file, unless it was written inline. */
  readonly path?: string;
}

/** Each takes some 50 bytes beside its text, so a file of very short lines would outgrow an isolate. */
const MAX_FILE_RULES = 1_000_000;

/** `# => x` is a rule about the hash sign, and no comment. */
const COMMENT = /^#(?![ \t\n\v\f\r]*=>)/;

export async function readText(context: CompileContext, path: string): Promise<string> {
  const { bytes, charset } = await context.readFile(path);
  return decodeRuleFile(bytes, path, charset);
}

/** The trimmed lines of a file, without blank lines and comments. */
export async function readRuleFile(context: CompileContext, path: string): Promise<Rule[]> {
  const rules: Rule[] = [];
  let line = 0;
  for (const raw of eachLine(await readText(context, path))) {
    line++;
    const text = trimControls(raw);
    if (isBlank(text) || COMMENT.test(text)) continue;
    if (rules.push({ text, line, path }) > MAX_FILE_RULES)
      throw overLimit(`file ${quote(path)} has more than the limit of ${MAX_FILE_RULES} rules or words; use fewer`);
  }
  return rules;
}

/** The items of an inline list as they were written, without comments. */
export function inlineRules(items: readonly string[]): Rule[] {
  return items.map((text, index) => ({ text, line: index + 1 })).filter(({ text }) => !COMMENT.test(text));
}

/** The rules of an option pair such as `mappings` and `mappings_path`. The file wins; neither gives undefined. */
export async function readRules(
  context: CompileContext,
  inline: readonly string[] | undefined,
  path: string | undefined,
): Promise<Rule[] | undefined> {
  if (path !== undefined) return readRuleFile(context, path);
  return inline && inlineRules(inline);
}

/** A refusal that gives the rule's line, its text and the cause. A duplicate names the rule that it `repeats`. */
export function badRule({ text, line, path }: Rule, cause: string, repeats?: Rule): AnalysisError {
  const place = path === undefined ? `line ${line}` : `line ${line} of ${quote(path)}`;
  return invalid(`${place}, ${quote(text)}: ${cause}`, { line, file: path, rule: text, repeats: repeats?.line });
}
