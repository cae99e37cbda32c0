import { AnalysisError, isOverLimit, quote } from '../errors.ts';
import type { Allowance } from '../text/regex/allowance.ts';
import { compileRegex } from '../text/regex/compiler.ts';
import type { RegexProgram } from '../text/regex/program.ts';
import { compileError } from './faults.ts';
import type { Phrase } from './parser.ts';
import type { Expression } from './program.ts';

export function truth(value: boolean): Expression {
  return { kind: 'constant', type: 'boolean', value };
}

export function stringLiteral({ text }: Phrase): Expression {
  return { kind: 'constant', type: 'String', value: text.slice(1, -1).replace(/\\(.)/g, '$1') };
}

/** The sign is read with the digits, since the lowest int has no positive twin. */
export function numberLiteral({ text, at }: Phrase, sign: '' | '-', wantsChar: boolean): Expression {
  const hexadecimal = /^0x/i.test(text);
  // A quirk: Painless takes such a last digit for the suffix of a double or a float, and fails.
  if (hexadecimal && /[df]$/i.test(text))
    throw compileError(`Painless cannot read ${quote(text)}; write it in decimal`, at);
  if (/f$/i.test(text)) throw compileError(`the float ${quote(text)} is not supported; drop its [f]`, at);
  if (!hexadecimal && /[.ed]/i.test(text))
    return { kind: 'double', type: 'double', digits: sign + text.replace(/d$/i, '') };
  const value = BigInt(text.replace(/l$/i, '').replace(/^0(?=\d)/, '0o')) * (sign ? -1n : 1n);
  const type = /l$/i.test(text) ? 'long' : 'int';
  if (BigInt.asIntN(type === 'long' ? 64 : 32, value) !== value) {
    throw compileError(`${quote(sign + text)} is outside the range of [${type}]`, at);
  }
  if (type === 'long') return { kind: 'long', type, digits: String(value) };
  return {
    kind: 'constant',
    type: wantsChar && BigInt.asUintN(16, value) === value ? 'char' : type,
    value: Number(value),
  };
}

const FLAG_NAMES: Readonly<Record<string, string>> = {
  c: 'CANON_EQ',
  i: 'CASE_INSENSITIVE',
  l: 'LITERAL',
  m: 'MULTILINE',
  s: 'DOTALL',
  U: 'UNICODE_CHARACTER_CLASS',
  u: 'UNICODE_CASE',
  x: 'COMMENTS',
};

export function regexLiteral({ text, at }: Phrase, allowance: Allowance): RegexProgram {
  const close = text.lastIndexOf('/');
  const flags = Array.from(text.slice(close + 1), (letter) => FLAG_NAMES[letter]);
  try {
    return compileRegex(text.slice(1, close), flags.join('|'), allowance);
  } catch (error) {
    throw error instanceof AnalysisError && !isOverLimit(error) ? compileError(error.message, at) : error;
  }
}
