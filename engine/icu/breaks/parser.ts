// The syntax is described at https://unicode-org.github.io/icu/userguide/boundaryanalysis/break-rules.html

import { MAX_INT } from '../../component/options.ts';
import { type AnalysisError, didYouMean, quote } from '../../errors.ts';
import type { Run } from '../../pipeline/stage.ts';
import { ALL_CODE_POINTS, rangeSet } from '../../text/code-point-set.ts';
import { codePointAt } from '../../text/strings.ts';
import { readUnicodeSet } from '../unicode-set/index.ts';
import { RuleScanner } from './scanner.ts';
import type { BreakRule, BreakRules, CharacterSet, Expression } from './syntax.ts';

const MAX_PARENTHESES = 100;
/** A symbol may become an object that stays in memory, and the work limit bounds that too. */
const STEPS_PER_UNIT = 100;
const DIGITS = '0123456789';

const DIRECTIONS = ['forward', 'reverse', 'safe_forward', 'safe_reverse'];
const OPTIONS = [...DIRECTIONS, 'chain', 'lookAheadHardBreak', 'quoted_literals_only', 'unquoted_literals'];

export function parseRules(source: string, path: string, run: Run): BreakRules {
  run.budget.spend(source.length * STEPS_PER_UNIT);
  return new RuleParser(new RuleScanner(source, path), run).parse();
}

class RuleParser {
  readonly #scanner: RuleScanner;
  readonly #run: Run;
  readonly #rules: BreakRule[] = [];
  readonly #variables = new Map<string, Expression>();
  /** By their text. */
  readonly #sets = new Map<string, CharacterSet>();
  #dictionary: CharacterSet | undefined;
  #statement = 0;
  #forward = true;
  #chain = false;
  #bareLiterals = true;
  /** A quirk: a `/` in a variable's definition counts towards the next rule, whether or not that uses the variable. */
  #sawSlash = false;

  constructor(scanner: RuleScanner, run: Run) {
    this.#scanner = scanner;
    this.#run = run;
  }

  parse(): BreakRules {
    const scanner = this.#scanner;
    for (scanner.skipSpace(); scanner.symbol !== ''; scanner.skipSpace()) {
      this.#statement++;
      if (!scanner.isAt(';')) this.#readStatement();
      if (!scanner.take(';')) throw this.#unexpected('[;]');
    }
    if (this.#rules.length === 0) throw scanner.fault('the file has no forward rule; add one, such as [.+ {200};]');
    return { rules: this.#rules, dictionary: this.#dictionary };
  }

  #readStatement(): void {
    const scanner = this.#scanner;
    const start = scanner.index;
    if (scanner.take('!')) {
      if (scanner.isAt('!')) this.#readOption();
      else this.#readRule(false, false);
    } else if (scanner.take('^')) {
      this.#readRule(this.#forward, false);
    } else if (!this.#readDefinition()) {
      scanner.moveTo(start);
      this.#readRule(this.#forward, this.#chain);
    }
  }

  #readOption(): void {
    this.#scanner.advance();
    const name = this.#scanner.takeName();
    if (!OPTIONS.includes(name)) {
      const mend = didYouMean(name, OPTIONS) || `; use one of ${OPTIONS.join(', ')}`;
      throw this.#scanner.fault(`there is no option ${quote(name)}${mend}`);
    }
    if (DIRECTIONS.includes(name)) this.#forward = name === 'forward';
    else if (name === 'chain') this.#chain = true;
    else if (name !== 'lookAheadHardBreak') this.#bareLiterals = name === 'unquoted_literals';
  }

  /** False when the statement turns out to be no definition. */
  #readDefinition(): boolean {
    const scanner = this.#scanner;
    if (!scanner.isAt('$')) return false;
    const name = this.#readVariableName();
    if (!scanner.take('=')) return false;
    if (this.#variables.has(name)) throw scanner.fault(`${quote(`$${name}`)} is defined twice; rename one of the two`);
    const setsBefore = this.#sets.size;
    const value = this.#readChoice(0);
    this.#variables.set(name, value);
    // A quirk: `$dictionary` counts only if it is one set, which has not been written in the same way before.
    if (name === 'dictionary' && value.kind === 'set' && this.#sets.size > setsBefore) this.#dictionary = value;
    return true;
  }

  #readRule(forward: boolean, chainsIn: boolean): void {
    const body = this.#readChoice(0);
    if (forward) this.#rules.push({ number: this.#statement, body, looksAhead: this.#sawSlash, chainsIn });
    this.#sawSlash = false;
  }

  #readChoice(depth: number): Expression {
    if (depth > MAX_PARENTHESES) throw this.#scanner.fault(`parentheses may nest ${MAX_PARENTHESES} deep at most`);
    const parts = [this.#readSequence(depth)];
    while (this.#scanner.take('|')) parts.push(this.#readSequence(depth));
    return parts.length === 1 ? parts[0] : { kind: 'choice', parts };
  }

  #readSequence(depth: number): Expression {
    const scanner = this.#scanner;
    const parts = [this.#readRepeat(depth)];
    for (;;) {
      if (scanner.take('/')) {
        parts.push({ kind: 'slash', rule: this.#statement });
        this.#sawSlash = true;
        if (scanner.isAt('/{')) throw this.#unexpected('a space');
      } else if (parts.at(-1)?.kind !== 'status' && scanner.take('{')) {
        parts.push({ kind: 'status', status: this.#readStatus() });
      } else if (scanner.isAt('[($.') || this.#isAtLiteral()) {
        parts.push(this.#readRepeat(depth));
      } else {
        return parts.length === 1 ? parts[0] : { kind: 'sequence', parts };
      }
    }
  }

  #readStatus(): number {
    const scanner = this.#scanner;
    let digits = '';
    for (scanner.skipSpace(); scanner.isAt(DIGITS); scanner.advance()) digits += scanner.symbol;
    if (digits === '' || Number(digits) > MAX_INT || !scanner.take('}')) {
      throw scanner.fault(`a status must be a whole number up to ${MAX_INT} in braces, such as [{200}]`);
    }
    return Number(digits);
  }

  #readRepeat(depth: number): Expression {
    const body = this.#readTerm(depth);
    const kind = (['?', '*', '+'] as const).find((operator) => this.#scanner.take(operator));
    return kind ? { kind, body } : body;
  }

  #readTerm(depth: number): Expression {
    const scanner = this.#scanner;
    if (scanner.take('(')) {
      const group = this.#readChoice(depth + 1);
      if (!scanner.take(')')) throw this.#unexpected('[)]');
      return group;
    }
    if (scanner.take('.')) return this.#intern('any', { codePoints: ALL_CODE_POINTS, strings: [] });
    if (scanner.isAt('[')) return this.#readSet();
    if (scanner.isAt('$')) {
      const name = this.#readVariableName();
      const value = this.#variables.get(name);
      if (value) return value;
      const mend = didYouMean(name, this.#variables.keys()) || '; define it before its first use';
      throw scanner.fault(`${quote(`$${name}`)} is not defined${mend}`);
    }
    if (!this.#isAtLiteral()) throw this.#unexpected('a set, a variable, a quoted character or [(]');
    // A quirk: outside a set, ICU4J keeps only the low 16 bits of a code point.
    const unit = codePointAt(scanner.symbol, 0) & 0xffff;
    scanner.advance();
    return this.#intern(String.fromCharCode(unit), { codePoints: rangeSet(unit), strings: [] });
  }

  #isAtLiteral(): boolean {
    return this.#scanner.escaped || (this.#bareLiterals && this.#scanner.isBareLiteral());
  }

  #readVariableName(): string {
    this.#scanner.advance();
    const name = this.#scanner.takeName();
    if (name === '') throw this.#unexpected('the name of a variable');
    return name;
  }

  #readSet(): CharacterSet {
    const scanner = this.#scanner;
    const setOfVariable = (name: string): CharacterSet | undefined => {
      const value = this.#variables.get(name);
      return value?.kind === 'set' ? value : undefined;
    };
    const { set, end } = scanner.locating(() =>
      readUnicodeSet(scanner.source, scanner.index, this.#run, setOfVariable),
    );
    if (set.codePoints.length === 0) throw scanner.fault('a set has no character in it; add one, or drop the set');
    const text = scanner.source.slice(scanner.index, end);
    scanner.moveTo(end);
    return this.#intern(text, set);
  }

  #intern(text: string, { codePoints, strings }: Omit<CharacterSet, 'kind'>): CharacterSet {
    const set = this.#sets.get(text) ?? { kind: 'set', codePoints, strings };
    this.#sets.set(text, set);
    return set;
  }

  #unexpected(expected: string): AnalysisError {
    const { symbol } = this.#scanner;
    return this.#scanner.fault(
      `expected ${expected}, but found ${symbol === '' ? 'the end of the file' : quote(symbol)}`,
    );
  }
}
