import { quote } from '../../../errors.ts';
import { digitValue } from '../../../text/unicode.ts';
import { variableNameEnd } from '../../unicode-set/index.ts';
import { skipBasicId } from './id-syntax.ts';
import { ANCHOR_END, ANCHOR_START, type Item, MAX_NESTING, type Repeat, type Segment, tooDeep } from './model.ts';
import type { Scanner } from './scanner.ts';
import type { Scope } from './scope.ts';

/** One side of a statement. Its marks are indices of `items`. */
export interface Side {
  readonly items: Item[];
  anchors: number;
  keyStart?: number;
  keyEnd?: number;
  cursor?: number;
  /** The count of `@`, negative when they follow the cursor. */
  cursorShift: number;
  /** The operator or `;` that ended it, or nothing at the end of the source. */
  ender: string;
}

const ENDERS = '=><←→↔;';
const RESERVED_PUNCTUATION = /[!-/:-@[-`{-~]/;

const PLACES = {
  top: { forbidden: ')', name: 'without a [(]' },
  segment: { forbidden: '{}|@', name: 'in a segment' },
  call: { forbidden: '^(.*+?{}|@', name: "in a function's argument" },
} as const;
type Place = keyof typeof PLACES;

/** A run of items that a quantifier takes as a whole, if it comes just after. */
type Span = readonly [start: number, end: number];

/** Reads the two sides of one statement, which share their segments. */
export class SideReader {
  readonly segments = new Map<number, Segment>();
  /** The one variable without a value that a statement may name, since it may be about to get one. */
  newVariable: string | undefined;
  readonly #scanner: Scanner;
  readonly #scope: Scope;
  #side = emptySide();
  #segmentsOpened = 0;
  /** Where the `@` before a cursor stand. */
  #shiftedAt = 0;

  constructor(scanner: Scanner, scope: Scope) {
    this.#scanner = scanner;
    this.#scope = scope;
  }

  read(): Side {
    const side = emptySide();
    this.#side = side;
    this.#segmentsOpened = 0;
    this.#readItems('top', 0);
    if (side.cursorShift > 0 && side.cursor !== this.#shiftedAt) throw this.#misplacedShift();
    return side;
  }

  #readItems(place: Place, depth: number): void {
    if (depth > MAX_NESTING) throw tooDeep();
    const scanner = this.#scanner;
    const side = this.#side;
    const { items } = side;
    const first = items.length;
    let quoted: Span | undefined;
    let expanded: Span | undefined;
    for (scanner.skipSpace(); !scanner.done; scanner.skipSpace()) {
      const char = scanner.peek();
      if (ENDERS.includes(char)) {
        if (place !== 'top') throw scanner.fault('a [(] is not closed');
        side.ender = char;
        scanner.index++;
        return;
      }
      if (side.anchors & ANCHOR_END) throw scanner.fault("[$] must start a variable's name or end the pattern");
      if (scanner.atSet) {
        items.push(this.#scope.readSet());
        continue;
      }
      if (char === '\\') {
        this.#readEscape();
        continue;
      }
      scanner.index++;
      if (PLACES[place].forbidden.includes(char)) {
        throw scanner.fault(`${quote(char)} cannot stand ${PLACES[place].name}`);
      }
      switch (char) {
        case ')':
          return;
        case '(':
          this.#readSegment(depth + 1);
          break;
        case '&':
        case '∆':
          this.#readCall(depth + 1);
          break;
        case "'":
          quoted = this.#readQuoted() ?? quoted;
          break;
        case '$':
          expanded = this.#readReference() ?? expanded;
          break;
        case '*':
        case '+':
        case '?': {
          const span = [quoted, expanded].find((candidate) => candidate?.[1] === items.length);
          const start = span ? span[0] : items.length - 1;
          if (start < 0 || (place !== 'top' && items.length === first)) {
            throw scanner.fault(`${quote(char)} has nothing to repeat`);
          }
          items.push(this.#scope.add<Repeat>({ kind: 'repeat', quantifier: char, items: items.splice(start) }));
          break;
        }
        default:
          this.#readSingle(char);
      }
    }
  }

  /** A character or a mark. */
  #readSingle(char: string): void {
    const side = this.#side;
    const { items } = side;
    if (char === '.') items.push(this.#scope.dot());
    else if (char === '{') this.#mark('keyStart', char);
    else if (char === '}') this.#mark('keyEnd', char);
    else if (char === '|') this.#mark('cursor', char);
    else if (char === '@') this.#shiftCursor();
    else if (char === '^') {
      if (items.length > 0 || side.anchors & ANCHOR_START) throw this.#scanner.fault('[^] must start the pattern');
      side.anchors |= ANCHOR_START;
    } else if (RESERVED_PUNCTUATION.test(char)) {
      throw this.#scanner.fault(`${quote(char)} is reserved; write it as '${char}'`);
    } else items.push(this.#scope.literal(char.charCodeAt(0)));
  }

  #mark(mark: 'keyStart' | 'keyEnd' | 'cursor', char: string): void {
    if (this.#side[mark] !== undefined) throw this.#scanner.fault(`one side has ${quote(char)} twice`);
    this.#side[mark] = this.#side.items.length;
  }

  #shiftCursor(): void {
    const side = this.#side;
    const { length } = side.items;
    if (side.cursor === undefined && (side.cursorShift === 0 || length === this.#shiftedAt)) {
      this.#shiftedAt = length;
      side.cursorShift++;
    } else if (side.cursor === 0 && length === 0 && side.cursorShift <= 0) side.cursorShift--;
    else throw this.#misplacedShift();
  }

  #misplacedShift(): Error {
    return this.#scanner.fault('[@] must stand between the output and its cursor, as in [|@ab] or [ab@|]');
  }

  #readEscape(): void {
    const text = String.fromCodePoint(this.#scope.literal(this.#scanner.readEscape()));
    for (let i = 0; i < text.length; i++) this.#side.items.push(text.charCodeAt(i));
  }

  /** Two quotes are an apostrophe, inside quotes and outside. */
  #readQuoted(): Span | undefined {
    const scanner = this.#scanner;
    const { items } = this.#side;
    const start = items.length;
    const isApostrophe = scanner.peek() === "'";
    for (;;) {
      if (scanner.done) throw scanner.fault('a quote is not closed');
      const char = scanner.source[scanner.index++];
      if (char === "'" && !isApostrophe) {
        if (scanner.peek() !== "'") return [start, items.length];
        scanner.index++;
      }
      items.push(this.#scope.literal(char.charCodeAt(0)));
      if (isApostrophe) return undefined;
    }
  }

  /** What follows `$`: a segment's number, a variable's name, or nothing, which makes it an anchor. */
  #readReference(): Span | undefined {
    const scanner = this.#scanner;
    const { items } = this.#side;
    const nextDigit = (): number => (scanner.done ? -1 : digitValue(scanner.source.charCodeAt(scanner.index)));
    if (nextDigit() > 0) {
      let number = 0;
      for (; nextDigit() >= 0; scanner.index++) number = number * 10 + nextDigit();
      items.push(this.#segment(number));
      return undefined;
    }
    const name = scanner.source.slice(scanner.index, variableNameEnd(scanner.source, scanner.index));
    scanner.index += name.length;
    if (name === '') {
      this.#side.anchors |= ANCHOR_END;
      return undefined;
    }
    const start = items.length;
    const value = this.#scope.expand(name);
    if (value) for (const item of value) items.push(item);
    else if (this.newVariable === undefined) this.newVariable = name;
    else throw scanner.fault(`the variable ${quote(`$${name}`)} is not defined`);
    return [start, items.length];
  }

  #segment(number: number): Segment {
    const segment = this.segments.get(number) ?? this.#scope.add<Segment>({ kind: 'segment' });
    this.segments.set(number, segment);
    return segment;
  }

  #readNested(place: Place, depth: number): Item[] {
    const start = this.#side.items.length;
    this.#readItems(place, depth);
    return this.#side.items.splice(start);
  }

  #readSegment(depth: number): void {
    const segment = this.#segment(++this.#segmentsOpened);
    if (segment.items) throw this.#scanner.fault('only one side may have segments; refer to them as [$1]');
    segment.items = this.#readNested('segment', depth);
    this.#side.items.push(segment);
  }

  #readCall(depth: number): void {
    const scanner = this.#scanner;
    scanner.skipSpace();
    const start = scanner.index;
    const id = skipBasicId(scanner) ? scanner.source.slice(start, scanner.index).trimEnd() : '';
    if (id === '' || !scanner.take('(')) throw scanner.fault('a function is written as [&Any-Upper($1)]');
    const items = this.#readNested('call', depth);
    this.#side.items.push(this.#scope.add({ kind: 'call', id, items }));
  }
}

function emptySide(): Side {
  return { items: [], anchors: 0, cursorShift: 0, ender: '' };
}
