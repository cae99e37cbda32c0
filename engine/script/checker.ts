// Resolves names and types, and refuses what Painless refuses at compile time.
import type { Settings } from '../component/settings.ts';
import { didYouMean, overLimit, quote } from '../errors.ts';
import { Allowance } from '../text/regex/allowance.ts';
import type { RegexProgram } from '../text/regex/program.ts';
import { compileError, depthGuard } from './faults.ts';
import { numberLiteral, regexLiteral, stringLiteral, truth } from './literals.ts';
import { methods } from './methods.ts';
import { parameterName, parameterValue } from './parameters.ts';
import type { Phrase, Statement } from './parser.ts';
import { type Expression, isNumeric, isPrimitive, type Program, type Step, TOKEN_SLOT, type Type } from './program.ts';
import { binary, type Conversion, commonType, convert, promoted } from './typing.ts';

const NAMED_TYPES: readonly Type[] = [
  'boolean',
  'char',
  'int',
  'long',
  'double',
  'String',
  'CharSequence',
  'Object',
  'List',
  'Pattern',
];
const MAX_SIZE = 100_000;
const CLASSES = ['Character', 'String', 'Locale'];

/** What the surroundings want of an expression. `def` takes any type as it is. */
type Target = Type | 'def' | undefined;

interface Variable {
  readonly slot: number;
  readonly type: Type;
  /** We give a `def` the type of its first value, and hold it to that. */
  readonly isDef: boolean;
}

function typeNamed(name: string, at: number): Type {
  const type = NAMED_TYPES.find((known) => known === (name === 'ArrayList' ? 'List' : name));
  if (type === undefined)
    throw compileError(`the type ${quote(name)} is not supported${didYouMean(name, NAMED_TYPES)}`, at);
  return type;
}

function defaultValue(type: Type, at: number): Expression {
  if (isNumeric(type)) return convert({ kind: 'constant', type: 'char', value: 0 }, type, at);
  return type === 'boolean' ? truth(false) : { kind: 'constant', type, value: null };
}

function alwaysReturns(steps: readonly Step[]): boolean {
  const last = steps.at(-1);
  return last?.kind === 'if' ? alwaysReturns(last.yes) && alwaysReturns(last.no) : last?.kind === 'return';
}

function isWord({ kind, text }: Phrase, ...words: string[]): boolean {
  return kind === 'word' && words.includes(text);
}

class Checker {
  readonly #variables = new Map<string, Variable>([['token', { slot: TOKEN_SLOT, type: 'Token', isDef: false }]]);
  readonly #patterns: RegexProgram[] = [];
  readonly #allowance = new Allowance();
  readonly #deeper = depthGuard();
  readonly #parameters: Settings;
  #size = 0;

  constructor(parameters: Settings) {
    this.#parameters = parameters;
  }

  program(statements: readonly Statement[]): Program {
    return { steps: this.#block(statements, true), patterns: this.#patterns, size: this.#size };
  }

  /** An expression that ends the script is its result. */
  #block(statements: readonly Statement[], endsScript: boolean): Step[] {
    const steps: Step[] = [];
    for (const statement of statements) {
      if (alwaysReturns(steps)) throw compileError('this statement is unreachable', statement.at);
      steps.push(this.#step(statement, endsScript && statement === statements.at(-1)));
    }
    for (const statement of statements) if (statement.kind === 'declaration') this.#variables.delete(statement.name);
    return steps;
  }

  #step(statement: Statement, endsScript: boolean): Step {
    if (statement.kind === 'declaration') return { kind: 'evaluate', value: this.#declaration(statement) };
    if (statement.kind === 'if') {
      const { test, yes, no = [], at } = statement;
      if (isWord(test, 'true', 'false')) throw compileError('[if] has a constant condition', at);
      return {
        kind: 'if',
        test: this.#check(test, 'boolean'),
        yes: this.#block(yes, endsScript),
        no: this.#block(no, endsScript),
      };
    }
    const { kind, value, at } = statement;
    if (kind === 'return' || endsScript) return { kind: 'return', value: this.#check(value, 'boolean') };
    if (value.kind !== 'call' && value.kind !== 'assignment') throw compileError('this result is not used', at);
    return { kind: 'evaluate', value: this.#check(value) };
  }

  #declaration({ type: typeName, name, value: initial, at }: Statement & { kind: 'declaration' }): Expression {
    if (this.#variables.has(name)) throw compileError(`the variable ${quote(name)} is already defined`, at);
    if ([...NAMED_TYPES, ...CLASSES].includes(name)) throw compileError(`${quote(name)} names a type`, at);
    const isDef = typeName === 'def';
    const target = isDef ? 'def' : typeNamed(typeName, at);
    const value = initial ? this.#check(initial, target) : defaultValue(target === 'def' ? 'Object' : target, at);
    if (value.type === 'Matcher') throw compileError('a variable that holds a [Matcher] is not supported', at);
    // A quirk: through a `def`, the reference finds none of the term's methods but those of Object.
    const type = isDef && value.type === 'CharSequence' ? 'Object' : value.type;
    const slot = this.#variables.size;
    this.#variables.set(name, { slot, type, isDef });
    this.#size++;
    return { kind: 'assignment', type, slot, value };
  }

  #check(phrase: Phrase, target?: Target, conversion?: Conversion): Expression {
    this.#size++;
    const value = this.#deeper(phrase.at, () => this.#infer(phrase, target, conversion));
    return target === undefined || target === 'def' ? value : convert(value, target, phrase.at, conversion);
  }

  #infer(phrase: Phrase, target: Target, conversion?: Conversion): Expression {
    const { text, at, parts } = phrase;
    switch (phrase.kind) {
      case 'number':
        return numberLiteral(phrase, '', target === 'char');
      case 'string':
        return stringLiteral(phrase);
      case 'regex':
        return {
          kind: 'pattern',
          type: 'Pattern',
          slot: this.#patterns.push(regexLiteral(phrase, this.#allowance)) - 1,
        };
      case 'word':
        return this.#word(phrase, target);
      case 'list':
        return { kind: 'list', type: 'List', items: parts.map((item) => this.#check(item, 'Object', 'argument')) };
      case 'field':
      case 'call': {
        const name = parameterName(phrase);
        if (name === undefined) return this.#member(phrase);
        const value = parameterValue(this.#parameters, name, phrase, target === 'String' || target === 'CharSequence');
        if (value.kind === 'list') this.#size += value.items.length;
        if (this.#size > MAX_SIZE) throw overLimit(`a script and its [params] may have at most ${MAX_SIZE} parts`);
        return value;
      }
      case 'cast':
        return this.#check(parts[0], typeNamed(text, at), 'cast');
      case 'unary':
        return this.#unary(phrase);
      case 'binary': {
        if (parts.every((part) => isWord(part, 'null'))) throw compileError('both operands are [null]', at);
        const operands = text === '&&' || text === '||' ? 'boolean' : undefined;
        return binary(phrase, this.#check(parts[0], operands), this.#check(parts[1], operands));
      }
      case 'conditional':
        return this.#conditional(phrase, target, conversion);
      case 'assignment':
        return this.#assignment(phrase);
    }
  }

  #word(phrase: Phrase, target: Target): Expression {
    if (isWord(phrase, 'true', 'false')) return truth(phrase.text === 'true');
    if (isWord(phrase, 'null')) {
      return defaultValue(
        target === undefined || target === 'def' || isPrimitive(target) ? 'Object' : target,
        phrase.at,
      );
    }
    const { slot, type } = this.#variable(phrase);
    return { kind: 'variable', type, slot };
  }

  #variable({ text, at }: Phrase): Variable {
    const variable = this.#variables.get(text);
    if (variable) return variable;
    if (text === 'params') throw compileError('read [params] by name, as in params.size', at);
    throw compileError(
      `${quote(text)} is unknown or not supported${didYouMean(text, [...this.#variables.keys(), ...CLASSES])}`,
      at,
    );
  }

  #assignment({ parts: [name, assigned], at }: Phrase): Expression {
    if (name.kind !== 'word' || name.text === 'token') throw compileError('only a local variable can be assigned', at);
    const { slot, type, isDef } = this.#variable(name);
    const value = this.#check(assigned, isDef ? 'def' : type);
    if (value.type !== type)
      throw compileError(`changing the type of the def ${quote(name.text)} is not supported; declare its type`, at);
    return { kind: 'assignment', type, slot, value };
  }

  #unary({ text, at, parts: [operand] }: Phrase): Expression {
    if (text === '!') return { kind: 'not', type: 'boolean', value: this.#check(operand, 'boolean') };
    if (text === '-' && operand.kind === 'number') return numberLiteral(operand, '-', false);
    const number = this.#check(operand);
    const value = convert(number, promoted(number), at);
    return text === '-' ? { kind: 'negate', type: value.type, value } : value;
  }

  /** Unlike Java, Painless converts each branch straight to the type that the surroundings want. */
  #conditional({ parts, at }: Phrase, target: Target, conversion?: Conversion): Expression {
    const test = this.#check(parts[0], 'boolean');
    const yes = this.#check(parts[1], target, conversion);
    const no = this.#check(parts[2], target, conversion);
    if (target === 'def' && yes.type !== no.type)
      throw compileError('a def of two types is not supported; declare its type', at);
    const type = commonType(yes, no);
    return { kind: 'conditional', type, test, yes: convert(yes, type, at), no: convert(no, type, at) };
  }

  #member({ kind, text: name, at, parts: [first, ...given] }: Phrase): Expression {
    const receiver = isWord(first, ...CLASSES) ? undefined : this.#check(first);
    const owner = receiver ? `${receiver.type}.` : `${first.text}::`;
    const property = name[0].toUpperCase() + name.slice(1);
    const names = kind === 'call' ? [`${name}/${given.length}`] : [name, `get${property}/0`, `is${property}/0`];
    const key = names.map((candidate) => owner + candidate).find((candidate) => methods().has(candidate));
    const method = key && methods().get(key);
    if (!method) {
      const known = [...methods().keys()]
        .filter((other) => other.startsWith(owner))
        .map((other) => other.slice(owner.length));
      const onString = owner === 'CharSequence.' && methods().has(`String.${names[0]}`);
      const mend = onString ? '; call toString() first' : didYouMean(names[0], known);
      throw compileError(
        `${quote(names[0])} of [${receiver?.type ?? first.text}] is unknown or not supported${mend}`,
        at,
      );
    }
    const items = receiver ? [receiver] : [];
    for (const argument of given) items.push(this.#check(argument, method.takes[items.length], 'argument'));
    return { kind: 'call', type: method.gives, method: key, items };
  }
}

export function checkScript(statements: readonly Statement[], parameters: Settings): Program {
  return new Checker(parameters).program(statements);
}
