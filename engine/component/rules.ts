import { type AnalysisError, invalid, quote } from '../errors.ts';
import { decodeRuleFile, splitLines } from '../text/rule-file.ts';
import { isBlank, trimControls } from '../text/strings.ts';
import type { CompileContext } from './context.ts';

/** One line of a rule file, or one item of an inline list. */
export interface Rule {
  readonly text: string;
  readonly line: number;
  /** Its file, unless it was written inline. */
  readonly path?: string;
}

/** `# => x` is a rule about the hash sign, and no comment. */
const COMMENT = /^#(?![ \t\n\v\f\r]*=>)/;

export async function readText(context: CompileContext, path: string): Promise<string> {
  const { bytes, charset } = await context.readFile(path);
  return decodeRuleFile(bytes, path, charset);
}

/** The trimmed lines of a file, without blank lines and comments. */
export async function readRuleFile(context: CompileContext, path: string): Promise<Rule[]> {
  const rules: Rule[] = [];
  splitLines(await readText(context, path)).forEach((raw, index) => {
    const text = trimControls(raw);
    if (!isBlank(text) && !COMMENT.test(text)) rules.push({ text, line: index + 1, path });
  });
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

/** A refusal that gives the rule's line, its text and the cause. */
export function badRule({ text, line, path }: Rule, cause: string): AnalysisError {
  const place = path === undefined ? `line ${line}` : `line ${line} of ${quote(path)}`;
  return invalid(`${place}, ${quote(text)}: ${cause}`, { line });
}
