import type { CompileContext } from '../../component/context.ts';
import { readText } from '../../component/rules.ts';
import { didYouMean, invalid, quote } from '../../errors.ts';
import { eachLine } from '../../text/rule-file.ts';
import { trimControls } from '../../text/strings.ts';
import { TextBuilder } from '../../text/text-builder.ts';
import { looseName } from '../unicode-set/index.ts';
import type { BreakAutomaton } from './automaton.ts';
import { compileBreakRules } from './compile.ts';
import { CHARACTERS, CHARACTERS_CHUNK } from './model.ts';
import { PACK } from './pack.generated.ts';

/** Users' rules, by the number of the script that they are for. */
export type Tailorings = ReadonlyMap<number, BreakAutomaton>;

/** Compiles the files of `script:path` pairs. Of two for one script, the last counts. */
export async function readRuleFiles(pairs: readonly string[], context: CompileContext): Promise<Tailorings> {
  const tailorings = new Map<number, BreakAutomaton>();
  if (pairs.length === 0) return tailorings;
  const { scriptNames } = await context.withPacks(({ packs }) => packs.chunk(PACK, CHARACTERS_CHUNK, CHARACTERS));
  const scripts = new Map(scriptNames.flatMap((names, script) => names.map((name) => [looseName(name), script])));

  const paths = new Map<number, string>();
  for (const pair of pairs) {
    const colon = pair.indexOf(':');
    const name = trimControls(pair.slice(0, colon));
    const path = trimControls(pair.slice(colon + 1));
    if (colon < 0 || path === '') {
      throw invalid(`[rule_files] takes pairs of a script and a file, such as [Latn:words.rbbi], not ${quote(pair)}`);
    }
    const script = scripts.get(looseName(name));
    if (script === undefined) {
      const mend = didYouMean(name, scriptNames.flat()) || '; use a code of ISO 15924, such as [Latn]';
      throw invalid(`[rule_files] names the unknown script ${quote(name)}${mend}`);
    }
    paths.set(script, path);
  }

  const compiled = new Map<string, BreakAutomaton>();
  for (const [script, path] of paths) {
    const automaton = compiled.get(path) ?? (await compileFile(path, context));
    compiled.set(path, automaton);
    tailorings.set(script, automaton);
  }
  return tailorings;
}

async function compileFile(path: string, context: CompileContext): Promise<BreakAutomaton> {
  // A line that starts with `#` is a comment even inside a set. Emptying it keeps the numbers of the lines.
  const lines = new TextBuilder();
  for (const line of eachLine(await readText(context, path))) lines.append(line.startsWith('#') ? '\n' : `${line}\n`);
  const source = lines.toString().slice(0, -1);
  return context.withPacks((run) => compileBreakRules(source, path, run));
}
