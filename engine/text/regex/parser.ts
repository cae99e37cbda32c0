import { quote } from '../../errors.ts';
import { lazy } from '../../lazy.ts';
import { ALL_CODE_POINTS, type CodePointSet, complement, setOf } from '../code-point-set.ts';
import type { Allowance } from './allowance.ts';
import { loneCharacterSet, noteCharacter, readClass } from './character-class.ts';
import { readCharacterEscape, readSetEscape } from './escapes.ts';
import { Flag, INLINE_FLAGS } from './flags.ts';
import { caseRuleOf, caseVariants } from './letter-case.ts';
import { Assertion, type AssertionKind, CaseRule } from './program.ts';
import { END, isDigit, isLetter, literalOf, PatternReader } from './reader.ts';
import { spanOf } from './span.ts';
import { EMPTY, type Node, type Repeat, type Tree, UNBOUNDED } from './tree.ts';

const withinLine = lazy(() => complement(setOf([0x0a, 0x0d, 0x85, 0x2028, 0x2029])));
const withinUnixLine = lazy(() => complement(setOf([0x0a])));

const assertion = (kind: AssertionKind): Node => ({ kind: 'assertion', assertion: kind });
const sequence = (items: Node[]): Node => (items.length === 1 ? items[0] : { kind: 'sequence', items });
const isSurrogate = (codePoint: number): boolean => codePoint >= 0xd800 && codePoint <= 0xdfff;

class Parser {
  readonly #reader: PatternReader;
  readonly #groupNames = new Map<string, number>();
  #groupCount = 0;

  constructor(reader: PatternReader) {
    this.#reader = reader;
  }

  parse(pattern: string): Tree {
    const reader = this.#reader;
    let root: Node;
    if (reader.has(Flag.LITERAL)) {
      root = pattern === '' ? EMPTY : this.#word(Array.from(pattern, literalOf));
    } else {
      if (/[^ -~\t-\r]/.test(pattern)) this.#refuseCanonicalEquivalence();
      root = this.#choice();
      if (reader.peek() !== END) throw reader.malformed('a ) closes no group; write \\) for the character');
    }
    return { root, groupCount: this.#groupCount, groupNames: this.#groupNames, byCodePoint: reader.byCodePoint };
  }

  #choice(): Node {
    const items = [this.#sequence()];
    while (this.#reader.accept('|')) items.push(this.#sequence());
    return items.length === 1 ? items[0] : { kind: 'choice', items };
  }

  #sequence(): Node {
    const reader = this.#reader;
    const items: Node[] = [];
    const literals: number[] = [];
    const endLiterals = (): void => {
      if (literals.length > 0) items.push(literals.length === 1 ? this.#character(literals[0]) : this.#word(literals));
      literals.length = 0;
    };
    for (let next = reader.peek(); next !== END && next !== '|' && next !== ')'; next = reader.peek()) {
      // A group may change the flags, and the literals before it keep the old ones.
      if (next === '(') endLiterals();
      const atom = this.#atom();
      if (atom === undefined) continue;
      const quantifier = this.#quantifier();
      if (typeof atom === 'number' && !quantifier) {
        literals.push(atom);
        continue;
      }
      endLiterals();
      const body = typeof atom === 'number' ? this.#character(atom) : atom;
      items.push(quantifier ? { kind: 'repeat', body, ...quantifier } : body);
    }
    endLiterals();
    return sequence(items);
  }

  #character(codePoint: number): Node {
    const set = loneCharacterSet(this.#reader, codePoint);
    noteCharacter(this.#reader, codePoint, set);
    return { kind: 'set', set };
  }

  #word(codePoints: readonly number[]): Node {
    const rule = caseRuleOf(this.#reader.flags);
    if (rule === CaseRule.Exact && !codePoints.some(isSurrogate)) {
      return { kind: 'text', text: codePoints.map((codePoint) => String.fromCodePoint(codePoint)).join('') };
    }
    return { kind: 'sequence', items: codePoints.map((each) => ({ kind: 'set', set: caseVariants(each, rule) })) };
  }

  /** A number is a literal character, and undefined is a group that only sets flags. */
  #atom(): Node | number | undefined {
    const reader = this.#reader;
    // A quirk: a count with nothing before it repeats the empty text.
    if (reader.peek() === '{') return EMPTY;
    const symbol = reader.take();
    switch (symbol) {
      case '(':
        return reader.nested(() => this.#group());
      case '[':
        this.#refuseCanonicalEquivalence();
        return { kind: 'set', set: readClass(reader) };
      case '\\':
        return this.#escape();
      case '.':
        return { kind: 'set', set: this.#dot() };
      case '^':
        if (!reader.has(Flag.MULTILINE)) return assertion(Assertion.TextStart);
        return assertion(reader.has(Flag.UNIX_LINES) ? Assertion.UnixLineStart : Assertion.LineStart);
      case '$':
        if (!reader.has(Flag.MULTILINE)) return this.#lastLineEnd();
        return assertion(reader.has(Flag.UNIX_LINES) ? Assertion.UnixLineEnd : Assertion.LineEnd);
      case '?':
      case '*':
      case '+':
        throw reader.malformed(`${symbol} has nothing to repeat; write \\${symbol} for the character`);
      default:
        return literalOf(symbol);
    }
  }

  #dot(): CodePointSet {
    const reader = this.#reader;
    if (reader.has(Flag.DOTALL)) return ALL_CODE_POINTS;
    return reader.has(Flag.UNIX_LINES) ? withinUnixLine() : withinLine();
  }

  #lastLineEnd(): Node {
    return assertion(this.#reader.has(Flag.UNIX_LINES) ? Assertion.UnixLastLineEnd : Assertion.LastLineEnd);
  }

  #escape(): Node | number {
    const reader = this.#reader;
    if (/^[pP]$/.test(reader.peekRaw())) this.#refuseCanonicalEquivalence();
    if (!/^[1-9ABGRXZbkz]$/.test(reader.peekRaw())) {
      const set = readSetEscape(reader);
      return set ? { kind: 'set', set } : readCharacterEscape(reader);
    }
    const symbol = reader.takeRaw();
    const unicode = reader.has(Flag.UNICODE_CHARACTER_CLASS);
    switch (symbol) {
      case 'A':
        return assertion(Assertion.TextStart);
      case 'z':
        return assertion(Assertion.TextEnd);
      case 'Z':
        return this.#lastLineEnd();
      case 'G':
        return assertion(Assertion.PreviousMatchEnd);
      case 'B':
        return assertion(unicode ? Assertion.NoUnicodeWordBoundary : Assertion.NoWordBoundary);
      case 'b':
        if (reader.peek() !== '{' || reader.peekRaw(1) !== 'g') {
          return assertion(unicode ? Assertion.UnicodeWordBoundary : Assertion.WordBoundary);
        }
        reader.position += 2;
        reader.expect('}', '\\b{g needs a closing }');
        return assertion(Assertion.GraphemeBoundary);
      case 'R':
        return { kind: 'lineBreak' };
      case 'X':
        return { kind: 'grapheme' };
      default: {
        const number = symbol === 'k' ? this.#namedReference() : this.#numberedReference(Number(symbol));
        return { kind: 'backReference', number, caseRule: caseRuleOf(reader.flags) };
      }
    }
  }

  /** Takes further digits for as long as they name a group that has been opened. */
  #numberedReference(firstDigit: number): number {
    const reader = this.#reader;
    let number = firstDigit;
    while (isDigit(reader.peek()) && number * 10 + Number(reader.peek()) <= this.#groupCount) {
      number = number * 10 + Number(reader.take());
    }
    return number;
  }

  #namedReference(): number {
    this.#reader.expect('<', '\\k needs a <name> after it');
    const name = this.#groupName();
    const number = this.#groupNames.get(name);
    if (number === undefined) throw this.#reader.malformed(`no group named ${quote(name)} comes before this`);
    return number;
  }

  #groupName(): string {
    const reader = this.#reader;
    const name = isLetter(reader.peek()) ? reader.takeWhile((symbol) => isLetter(symbol) || isDigit(symbol)) : '';
    if (name === '' || !reader.accept('>')) {
      throw reader.malformed('the name of a group is a Latin letter, then letters or digits, and ends in >');
    }
    return name;
  }

  #group(): Node | undefined {
    const reader = this.#reader;
    const outerFlags = reader.flags;
    const node = reader.accept('?') ? this.#specialGroup() : this.#capture();
    reader.expect(')', 'a ( has no closing ); write \\( for the character');
    if (node) reader.flags = outerFlags;
    return node;
  }

  #capture(): Node {
    const number = ++this.#groupCount;
    return { kind: 'group', number, body: this.#choice() };
  }

  #specialGroup(): Node | undefined {
    const reader = this.#reader;
    if (!/^[=!><]$/.test(reader.peekRaw())) {
      this.#inlineFlags();
      if (reader.peek() === ')') return undefined;
      reader.expect(':', '(? needs one of : = ! > < or the flags idmsuxU after it');
      return { kind: 'group', body: this.#choice() };
    }
    const symbol = reader.takeRaw();
    if (symbol === '>') return { kind: 'atomic', body: this.#choice() };
    if (symbol !== '<') return { kind: 'lookAhead', negated: symbol === '!', body: this.#choice() };
    if (reader.peek() === '=' || reader.peek() === '!') return this.#lookBehind(reader.take() === '!');
    const name = this.#groupName();
    if (this.#groupNames.has(name)) throw reader.malformed(`two groups are named ${quote(name)}`);
    this.#groupNames.set(name, this.#groupCount + 1);
    return this.#capture();
  }

  #lookBehind(negated: boolean): Node {
    // A quirk: Java goes back by code points only if a character beyond the BMP is written somewhere from here on.
    const byCodePoint = this.#reader.restIsBeyondBmp;
    const body = this.#choice();
    const span = spanOf(body);
    if (!span) throw this.#reader.malformed('a look-behind needs an obvious maximum length; bound its repeats');
    return { kind: 'lookBehind', negated, body, span, byCodePoint };
  }

  #inlineFlags(): void {
    const reader = this.#reader;
    for (let clearing = false; ; reader.takeRaw()) {
      const flag = INLINE_FLAGS[reader.peek()];
      if (flag) reader.flags = clearing ? reader.flags & ~flag : reader.flags | flag;
      else if (reader.peek() === '-' && !clearing) clearing = true;
      else return;
    }
  }

  #quantifier(): Omit<Repeat, 'kind' | 'body'> | undefined {
    const reader = this.#reader;
    if (!/^[?*+{]$/.test(reader.peek())) return undefined;
    const symbol = reader.take();
    const [min, max] = symbol === '{' ? this.#counts() : [symbol === '+' ? 1 : 0, symbol === '?' ? 1 : UNBOUNDED];
    return { min, max, mode: reader.accept('?') ? 'lazy' : reader.accept('+') ? 'possessive' : 'greedy' };
  }

  #counts(): [min: number, max: number] {
    const reader = this.#reader;
    if (!isDigit(reader.peekRaw())) throw reader.malformed('{ starts a count like {2,5}; write \\{ for the character');
    const min = Number(reader.takeWhile(isDigit));
    const max = reader.accept(',') ? Number(reader.takeWhile(isDigit) || UNBOUNDED) : min;
    reader.expect('}', 'a count needs a closing }');
    if (min > max || max > UNBOUNDED) throw reader.malformed(`a count must not fall, or pass ${UNBOUNDED}`);
    return [min, max];
  }

  /** The flag changes only what classes and non-ASCII characters match, so it is refused only with those. */
  #refuseCanonicalEquivalence(): void {
    if (!this.#reader.has(Flag.CANON_EQ)) return;
    throw this.#reader.unsupported(
      'the flag CANON_EQ with a class or a character beyond ASCII',
      'drop the flag, and put the [icu_normalizer] char filter first',
    );
  }
}

export function parsePattern(pattern: string, flags: number, allowance: Allowance): Tree {
  return new Parser(new PatternReader(pattern, flags, allowance)).parse(pattern);
}
