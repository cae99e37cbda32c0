// Which conversions and operators Painless allows on which types.
import { quote } from '../errors.ts';
import { compileError } from './faults.ts';
import { truth } from './literals.ts';
import type { Phrase } from './parser.ts';
import { type Expression, isNumeric, isPrimitive, NUMERIC_TYPES, type Type } from './program.ts';

/** Only an argument may box a primitive, and only a cast may narrow. */
export type Conversion = 'implicit' | 'argument' | 'cast';

/** Each is a kind of those after it. */
const TEXT_TYPES: readonly Type[] = ['String', 'CharSequence', 'Object'];

function converts(from: Type, to: Type, conversion: Conversion): boolean {
  const family = [NUMERIC_TYPES, TEXT_TYPES].find((types) => types.includes(from) && types.includes(to));
  if (family) return conversion === 'cast' || family.indexOf(from) < family.indexOf(to);
  if (conversion === 'argument') return isPrimitive(from) && to === 'Object';
  return conversion === 'cast' && ((from === 'char' && to === 'String') || (from === 'String' && to === 'char'));
}

function mendFor(from: Type, to: Type): string {
  if (from === 'CharSequence' && to === 'String') return '; call toString() on it';
  if (from === 'char' && to === 'Object') return "; write a character as (char) 'a'";
  return to === 'Object' && !isPrimitive(from) ? ', which is not supported' : '';
}

export function convert(value: Expression, type: Type, at: number, conversion: Conversion = 'implicit'): Expression {
  if (value.type === type) return value;
  if (converts(value.type, type, conversion)) return { kind: 'convert', type, value };
  throw compileError(`cannot cast from [${value.type}] to [${type}]${mendFor(value.type, type)}`, at);
}

/** The type in which arithmetic on these is done. */
export function promoted(...operands: Expression[]): Type {
  return (['double', 'long'] as const).find((wide) => operands.some(({ type }) => type === wide)) ?? 'int';
}

/** The type of a conditional whose surroundings ask for none. */
export function commonType(yes: Expression, no: Expression): Type {
  if (yes.type === no.type) return yes.type;
  return isNumeric(yes.type) && isNumeric(no.type) ? promoted(yes, no) : 'Object';
}

function asText(value: Expression, at: number): Expression {
  return convert(value, 'Object', at, 'argument');
}

export function binary({ text: operator, at }: Phrase, left: Expression, right: Expression): Expression {
  const both = (type: Type) => ({ operator, left: convert(left, type, at), right: convert(right, type, at) });
  switch (operator) {
    case '&&':
      return { kind: 'conditional', type: 'boolean', test: left, yes: right, no: truth(false) };
    case '||':
      return { kind: 'conditional', type: 'boolean', test: left, yes: truth(true), no: right };
    case '=~':
    case '==~': {
      const items = [convert(left, 'String', at), convert(right, 'Pattern', at)];
      return { kind: 'call', type: 'boolean', method: `String.${operator}/1`, items };
    }
    case '==':
    case '!=':
    case '===':
    case '!==': {
      if (left.type === 'boolean' && right.type === 'boolean')
        return { kind: 'comparison', type: 'boolean', ...both('boolean') };
      if (isPrimitive(left.type) && isPrimitive(right.type))
        return { kind: 'comparison', type: 'boolean', ...both(promoted(left, right)) };
      if (operator.length === 3) {
        throw compileError(`${quote(operator)} on objects is not supported; use ${quote(operator.slice(0, 2))}`, at);
      }
      return { kind: 'comparison', type: 'boolean', ...both('Object') };
    }
  }
  if (operator === '+' && (left.type === 'String' || right.type === 'String')) {
    const head = left.kind === 'join' ? left.items : [asText(left, at)];
    return { kind: 'join', type: 'String', items: [...head, asText(right, at)] };
  }
  const type = promoted(left, right);
  return /[<>]/.test(operator)
    ? { kind: 'comparison', type: 'boolean', ...both(type) }
    : { kind: 'arithmetic', type, ...both(type) };
}
