// The `script` option of `condition` and `predicate_token_filter`: Painless that says yes or no to a token.
import type { Budget } from '../budget.ts';
import { group, type Option } from '../component/options.ts';
import { type Settings, settingsUnder } from '../component/settings.ts';
import { type AnalysisError, didYouMean, invalid, overLimit, quote, unreadable } from '../errors.ts';
import type { Token } from '../pipeline/token.ts';
import { checkScript } from './checker.ts';
import { Interpreter } from './interpreter.ts';
import { parseScript } from './parser.ts';
import type { Program } from './program.ts';

/** A compiled script. It is plain data. */
export type TokenScript = Program;

export const SCRIPT_OPTION: Option<Settings> = { ...group(), required: true };

const MAX_SOURCE_LENGTH = 65_535;
/** `inline` and `stored` are the old names of `source` and `id`. */
const SOURCE_FIELDS = ['source', 'inline', 'id', 'stored'];
const TEXT_FIELDS = [...SOURCE_FIELDS, 'lang'];

function malformed(reason: string): AnalysisError {
  return unreadable(`[script] ${reason}`);
}

function checkFields(script: Settings): void {
  for (const [key, value] of script) {
    if (key === '' || key.startsWith('params.')) continue;
    if (key.startsWith('options.')) throw invalid(`[script] takes no compiler options, such as ${quote(key)}`);
    if (key === 'params' || key === 'options') throw malformed(`needs an object for [${key}]`);
    if (!TEXT_FIELDS.includes(key))
      throw malformed(`has the unknown field ${quote(key)}${didYouMean(key, TEXT_FIELDS)}`);
    if (typeof value !== 'string') throw malformed(`needs a string for [${key}]`);
  }
}

function sourceOf(script: Settings): string {
  checkFields(script);
  const [field, other] = SOURCE_FIELDS.filter((name) => script.has(name));
  if (other) throw malformed(`may have only one of [${field}] and [${other}]`);
  // A quirk: the short form, a string in place of the object, is not read here as it is in queries.
  if (!field) throw invalid('[script] must be an object with a [source], such as {"source": "token.position > 0"}');
  if (field === 'id' || field === 'stored')
    throw invalid('stored scripts cannot be used in analysis; give [script] a [source]');
  const language = String(script.get('lang') ?? 'painless');
  if (language !== 'painless') throw invalid(`the script language ${quote(language)} is not supported; use [painless]`);
  return String(script.get(field));
}

export function compileTokenScript(script: Settings): TokenScript {
  const source = sourceOf(script);
  if (source.length > MAX_SOURCE_LENGTH) throw overLimit(`a script may have at most ${MAX_SOURCE_LENGTH} characters`);
  return checkScript(parseScript(source), settingsUnder(script, 'params'));
}

/** Make one for each stream and call it on the tokens in order: it adds up their increments for `token.position`. */
export function tokenTester(script: TokenScript, budget: Budget): (token: Token) => boolean {
  const interpreter = new Interpreter(script, budget);
  let position = -1;
  return (token) => {
    position = (position + token.positionIncrement) | 0;
    return interpreter.test({ token, position });
  };
}
