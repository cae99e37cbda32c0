import type { Budget } from '../budget.ts';
import { Matcher } from '../text/regex/matcher.ts';
import { runtimeError } from './faults.ts';
import { type Method, methods } from './methods.ts';
import { type Expression, type Program, type Step, TOKEN_SLOT } from './program.ts';
import {
  areEqual,
  calculate,
  compare,
  convertValue,
  type Reference,
  textOf,
  type Value,
  type Values,
} from './values.ts';

const STEPS_PER_EXPRESSION = 4;

/** Runs a program on one token after another. The checker has settled the types, so the casts here hold. */
export class Interpreter {
  readonly #program: Program;
  readonly #budget: Budget;
  readonly #variables: Value[] = [];
  readonly #matchers: Matcher[] = [];

  constructor(program: Program, budget: Budget) {
    this.#program = program;
    this.#budget = budget;
  }

  /** A script that ends without a result gives false. */
  test(token: Values['Token']): boolean {
    this.#budget.spend(this.#program.size * STEPS_PER_EXPRESSION);
    this.#variables[TOKEN_SLOT] = token;
    return this.#run(this.#program.steps) === true;
  }

  #run(steps: readonly Step[]): Value | undefined {
    for (const step of steps) {
      if (step.kind === 'if') {
        const result = this.#run(this.#evaluate(step.test) ? step.yes : step.no);
        if (result !== undefined) return result;
      } else {
        const value = this.#evaluate(step.value);
        if (step.kind === 'return') return value;
      }
    }
    return undefined;
  }

  #evaluate(node: Expression): Value {
    switch (node.kind) {
      case 'constant':
        return node.value;
      case 'long':
        return BigInt(node.digits);
      case 'double':
        return Number(node.digits);
      case 'pattern':
        this.#matchers[node.slot] ??= new Matcher(this.#program.patterns[node.slot], this.#budget);
        return this.#matchers[node.slot];
      case 'variable':
        return this.#variables[node.slot];
      case 'assignment':
        this.#variables[node.slot] = this.#evaluate(node.value);
        return this.#variables[node.slot];
      case 'convert':
        return convertValue(this.#evaluate(node.value), node.value.type, node.type);
      case 'not':
        return !this.#evaluate(node.value);
      case 'negate':
        return calculate(node.type, '*', this.#evaluate(node.value), node.type === 'long' ? -1n : -1);
      case 'list':
        return this.#evaluateAll(node.items) as Reference[];
      case 'join': {
        const texts = (this.#evaluateAll(node.items) as Reference[]).map(textOf);
        for (const text of texts) this.#budget.makeText(text.length);
        return texts.join('');
      }
      case 'call':
        return this.#call(node.method, this.#evaluateAll(node.items));
      case 'arithmetic':
        return calculate(node.type, node.operator, this.#evaluate(node.left), this.#evaluate(node.right));
      case 'comparison': {
        const left = this.#evaluate(node.left);
        const right = this.#evaluate(node.right);
        if (node.left.type !== 'Object') return compare(node.operator, left as number, right as number);
        return areEqual(left as Reference, right as Reference, this.#budget) === (node.operator === '==');
      }
      case 'conditional':
        return this.#evaluate(this.#evaluate(node.test) ? node.yes : node.no);
    }
  }

  #evaluateAll(nodes: readonly Expression[]): Value[] {
    return nodes.map((node) => this.#evaluate(node));
  }

  #call(key: string, values: readonly Value[]): Value {
    const { takes, isStatic, run } = methods().get(key) as Method;
    for (let i = 0; i < values.length; i++) {
      if (values[i] !== null || (takes[i] === 'Object' && (i > 0 || isStatic))) continue;
      // The one method that Java lets take a null for a String.
      if (i > 0 && key === 'String.equalsIgnoreCase/1') return false;
      throw runtimeError(`[${key}] was given a null`);
    }
    return run(values, this.#budget);
  }
}
