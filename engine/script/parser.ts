import { type AnalysisError, quote } from '../errors.ts';
import { compileError, depthGuard } from './faults.ts';
import { type Lexeme, scan } from './lexer.ts';

/** An expression as written. `text` is its literal, name, operator or type. */
export interface Phrase {
  readonly kind:
    | ('number' | 'string' | 'regex' | 'word' | 'list')
    | ('field' | 'call' | 'cast' | 'unary' | 'binary' | 'conditional' | 'assignment');
  readonly text: string;
  readonly at: number;
  /** Operands from left to right. The first part of a field or a call is its receiver. */
  readonly parts: readonly Phrase[];
}

export type Statement = { readonly at: number } & (
  | { readonly kind: 'expression' | 'return'; readonly value: Phrase }
  | { readonly kind: 'declaration'; readonly type: string; readonly name: string; readonly value?: Phrase }
  | { readonly kind: 'if'; readonly test: Phrase; readonly yes: Statement[]; readonly no?: Statement[] }
);

/** From the loosest to the tightest. */
const BINARY_OPERATORS = [
  ['||'],
  ['&&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>='],
  ['=~', '==~'],
  ['+', '-'],
  ['*', '/', '%'],
];

/** The keywords and operators of Painless that we do not have. */
const UNSUPPORTED =
  /^(?:for|while|do|in|break|continue|new|try|catch|throw|this|instanceof|\+\+|--|->|::|\?[.:]|~|(?:<<|>>>?|[&|^])=?|[-+*/%]=)$/;
const RESERVED = /^(?:if|else|return|true|false|null|def|boolean|byte|short|char|int|long|float|double)$/;

function phrase(kind: Phrase['kind'], { text, at }: Lexeme, parts: readonly Phrase[] = []): Phrase {
  return { kind, text, at, parts };
}

class Parser {
  readonly #lexemes: readonly Lexeme[];
  readonly #deeper = depthGuard();
  #index = 0;

  constructor(source: string) {
    this.#lexemes = scan(source);
  }

  /** The statements up to a closing brace, or up to the end, whose text is empty. */
  statements(closer: '}' | ''): Statement[] {
    const statements: Statement[] = [];
    while (this.#peek().text !== closer) statements.push(...this.#statement(closer));
    if (statements.length === 0) throw compileError('expected a statement', this.#peek().at);
    this.#next();
    return statements;
  }

  #peek(ahead = 0): Lexeme {
    return this.#lexemes[Math.min(this.#index + ahead, this.#lexemes.length - 1)];
  }

  #next(): Lexeme {
    const lexeme = this.#peek();
    this.#index++;
    return lexeme;
  }

  #take(text: string): boolean {
    const found = this.#peek().text === text;
    if (found) this.#index++;
    return found;
  }

  #expect(text: string): void {
    if (!this.#take(text)) throw this.#unexpected(quote(text));
  }

  #unexpected(wanted: string): AnalysisError {
    const { kind, text, at } = this.#peek();
    if (UNSUPPORTED.test(text)) return compileError(`${quote(text)} is not supported`, at);
    return compileError(`expected ${wanted}, not ${kind === 'end' ? 'the end' : quote(text)}`, at);
  }

  #isWord(ahead = 0): boolean {
    const { kind, text } = this.#peek(ahead);
    return kind === 'word' && !UNSUPPORTED.test(text);
  }

  /** A declaration of several variables gives several statements. */
  #statement(closer: string): Statement[] {
    const { at } = this.#peek();
    if (this.#take('if')) return [this.#deeper(at, () => this.#if(at))];
    let statements: Statement[];
    if (this.#take('return')) statements = [{ kind: 'return', at, value: this.#expression() }];
    else if (this.#isWord() && this.#isWord(1)) statements = this.#declarations();
    else statements = [{ kind: 'expression', at, value: this.#expression() }];
    if (this.#peek().text !== closer) this.#expect(';');
    return statements;
  }

  #if(at: number): Statement {
    const branch = (): Statement[] => (this.#take('{') ? this.statements('}') : this.#statement(''));
    this.#expect('(');
    const test = this.#expression();
    this.#expect(')');
    return { kind: 'if', at, test, yes: branch(), no: this.#take('else') ? branch() : undefined };
  }

  #declarations(): Statement[] {
    const type = this.#next().text;
    const declarations: Statement[] = [];
    do {
      if (!this.#isWord() || RESERVED.test(this.#peek().text)) throw this.#unexpected('a name');
      const { text: name, at } = this.#next();
      if (this.#peek().text === '(') throw compileError(`functions such as ${quote(name)} are not supported`, at);
      const value = this.#take('=') ? this.#expression() : undefined;
      declarations.push({ kind: 'declaration', at, type, name, value });
    } while (this.#take(','));
    return declarations;
  }

  #expression(): Phrase {
    return this.#deeper(this.#peek().at, () => {
      const first = this.#binary(0);
      const operator = this.#peek();
      if (this.#take('=')) return phrase('assignment', operator, [first, this.#expression()]);
      if (!this.#take('?')) return first;
      const yes = this.#expression();
      this.#expect(':');
      return phrase('conditional', operator, [first, yes, this.#expression()]);
    });
  }

  #binary(loosest: number): Phrase {
    for (let left = this.#unary(); ; ) {
      const operator = this.#peek();
      const level = BINARY_OPERATORS.findIndex((operators) => operators.includes(operator.text));
      if (level < loosest) return left;
      this.#next();
      left = phrase('binary', operator, [left, this.#deeper(operator.at, () => this.#binary(level + 1))]);
    }
  }

  #unary(): Phrase {
    const first = this.#peek();
    const operand = (): Phrase[] => [this.#deeper(first.at, () => this.#unary())];
    if (this.#take('!') || this.#take('-') || this.#take('+')) return phrase('unary', first, operand());
    if (!this.#startsCast()) return this.#members(this.#primary());
    const type = this.#peek(1);
    this.#index += 3;
    return phrase('cast', type, operand());
  }

  /** `(int) -x` is a cast, and `(y) - x` is not. */
  #startsCast(): boolean {
    if (this.#peek().text !== '(' || !this.#isWord(1) || this.#peek(2).text !== ')') return false;
    const { kind, text } = this.#peek(3);
    if (text === '-' || text === '+') return /^(?:char|int|long|double)$/.test(this.#peek(1).text);
    return kind === 'symbol' ? '([!'.includes(text) : kind !== 'end';
  }

  #members(receiver: Phrase): Phrase {
    let result = receiver;
    if (receiver.text === 'params' && this.#take('[')) {
      result = phrase('call', { ...this.#peek(), text: 'get' }, [receiver, ...this.#items(']')]);
    }
    while (this.#take('.')) {
      if (this.#peek().kind !== 'word') throw this.#unexpected('a field or a method');
      const name = this.#next();
      result = this.#take('(') ? phrase('call', name, [result, ...this.#items(')')]) : phrase('field', name, [result]);
    }
    if (this.#peek().text === '[') throw compileError('arrays and indexing are not supported', this.#peek().at);
    return result;
  }

  #primary(): Phrase {
    const first = this.#peek();
    if (this.#take('[')) return phrase('list', first, this.#items(']'));
    if (this.#take('(')) {
      const inner = this.#expression();
      this.#expect(')');
      return inner;
    }
    if (first.kind === 'symbol' || first.kind === 'end' || UNSUPPORTED.test(first.text)) {
      throw this.#unexpected('a value');
    }
    return phrase(first.kind, this.#next());
  }

  #items(closer: string): Phrase[] {
    const items: Phrase[] = [];
    while (!this.#take(closer)) {
      if (this.#peek().text === ':') throw compileError('maps are not supported', this.#peek().at);
      if (items.length > 0 && !this.#take(',')) throw this.#unexpected(`[,] or ${quote(closer)}`);
      items.push(this.#expression());
    }
    return items;
  }
}

export function parseScript(source: string): Statement[] {
  return new Parser(source).statements('');
}
