// The reference takes `params` in the settings, but never hands them to an analysis script. Here they are constants.
import type { Setting, Settings } from '../component/settings.ts';
import { didYouMean, quote } from '../errors.ts';
import { compileError } from './faults.ts';
import { numberLiteral, stringLiteral, truth } from './literals.ts';
import type { Phrase } from './parser.ts';
import type { Expression } from './program.ts';
import { convert } from './typing.ts';

const NUMBER = /^(-?)((?:0|[1-9]\d{0,17})(?:\.\d+)?)$/;

/** The name in `params.name` or `params.get('name')`, or undefined for any other member. */
export function parameterName({ kind, text, parts: [owner, ...given] }: Phrase): string | undefined {
  if (owner.kind !== 'word' || owner.text !== 'params') return undefined;
  if (kind === 'field') return text;
  if (text !== 'get' || given.length !== 1 || given[0].kind !== 'string') return undefined;
  return (stringLiteral(given[0]) as Expression & { value: string }).value;
}

/** Settings are text, so a value that reads as a number or a boolean is one, unless a String is wanted. */
export function parameterValue(parameters: Settings, name: string, phrase: Phrase, wantsText: boolean): Expression {
  const setting: Setting | undefined = parameters.get(name);
  if (setting === undefined) {
    throw compileError(`[params] has no ${quote(name)}${didYouMean(name, parameters.keys())}`, phrase.at);
  }
  if (typeof setting === 'string') return constant(setting, phrase, wantsText);
  const isText = !setting.every((item) => NUMBER.test(item));
  const items = setting.map((item) => convert(constant(item, phrase, isText), 'Object', phrase.at, 'argument'));
  return { kind: 'list', type: 'List', items };
}

function constant(text: string, phrase: Phrase, isText: boolean): Expression {
  if (!isText && (text === 'true' || text === 'false')) return truth(text === 'true');
  const [, sign, digits] = (!isText && NUMBER.exec(text)) || [];
  if (digits === undefined) return { kind: 'constant', type: 'String', value: text };
  const suffix = !digits.includes('.') && Number(digits) >= 2 ** 31 ? 'L' : '';
  return numberLiteral({ ...phrase, text: digits + suffix }, sign as '' | '-', false);
}
