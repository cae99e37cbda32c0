import { overLimit } from '../../errors.ts';
import { codePointAt } from '../../text/strings.ts';
import { TextBuilder } from '../../text/text-builder.ts';
import type { Scanner } from './scanner.ts';
import { negated, SetBuilder, type UnicodeSet } from './set-builder.ts';

/** What a `$` before the closing bracket adds. Transforms match it at either end of the text. */
export const ANCHOR = 0xffff;

/** ICU's own limit. */
const MAX_DEPTH = 100;
const HYPHEN = 0x2d;
const DOLLAR = 0x24;

export function readSet(scanner: Scanner): UnicodeSet {
  const set = takeSet(scanner, 0);
  if (!set) throw scanner.fault('it must start with [ or \\p, as in [a-z] or \\p{Latin}');
  return set;
}

function takeSet(scanner: Scanner, depth: number): UnicodeSet | undefined {
  const ready = scanner.takeSet();
  if (ready || !scanner.take('[')) return ready;
  if (depth > MAX_DEPTH) throw overLimit(`a Unicode set passed the limit of ${MAX_DEPTH} nested brackets; flatten it`);
  return new Brackets(scanner, depth).read();
}

/** Reads what follows an opening bracket. Operators have no precedence: each applies to all that is on its left. */
class Brackets {
  readonly #scanner: Scanner;
  readonly #depth: number;
  readonly #members: SetBuilder;
  /** The item before, if an operator may follow it: a character that may start a range, or a set. */
  #left?: number | 'set';
  /** The string that may start a range. As in ICU, it stays one across the sets that follow it. */
  #leftString?: string;

  constructor(scanner: Scanner, depth: number) {
    this.#scanner = scanner;
    this.#depth = depth;
    this.#members = new SetBuilder(scanner.run.budget);
  }

  read(): UnicodeSet {
    const scanner = this.#scanner;
    const isNegated = scanner.take('^');
    if (scanner.take('-')) this.#character(HYPHEN);
    for (let isClosed = false; !isClosed; ) isClosed = scanner.take(']') || this.#item();
    const set = this.#members.build();
    return isNegated ? negated(set) : set;
  }

  /** Tells whether the item took the closing bracket with it. */
  #item(): boolean {
    const scanner = this.#scanner;
    const set = this.#nestedSet();
    if (set) {
      this.#members.add(set);
      this.#left = 'set';
    } else if (scanner.take('-')) {
      if (scanner.take(']')) return this.#closeWith(HYPHEN);
      this.#afterHyphen();
    } else if (scanner.take('&')) {
      const right = this.#left === 'set' ? this.#nestedSet() : undefined;
      if (!right)
        throw scanner.fault('& must stand between two sets, as in [[a-z]&[:Ll:]]; write \\& for the character');
      this.#members.retain(right);
    } else if (scanner.take('{')) {
      this.#string(this.#restOfString());
    } else if (scanner.take('$')) {
      if (scanner.take(']')) return this.#closeWith(ANCHOR);
      this.#character(this.#plainDollar());
    } else {
      this.#character(this.#codePoint());
    }
    return false;
  }

  #closeWith(codePoint: number): true {
    this.#members.addRange(codePoint);
    return true;
  }

  #nestedSet(): UnicodeSet | undefined {
    return takeSet(this.#scanner, this.#depth + 1);
  }

  #character(codePoint: number): void {
    this.#members.addRange(codePoint);
    if (this.#left === undefined) this.#leftString = undefined;
    this.#left = codePoint;
  }

  #string(text: string): void {
    const single = singleCodePoint(text);
    if (single === undefined) this.#members.addString(text);
    else this.#members.addRange(single);
    this.#left = undefined;
    this.#leftString = text;
  }

  /** A difference of sets, or a range of strings or of characters. */
  #afterHyphen(): void {
    const scanner = this.#scanner;
    const [left, leftString] = [this.#left, this.#leftString];
    const right = left === 'set' || (left === undefined && leftString !== undefined) ? this.#nestedSet() : undefined;
    if (right) {
      this.#members.remove(right);
      this.#left = 'set';
      return;
    }
    if (leftString !== undefined && scanner.take('{')) this.#stringRange(leftString, this.#restOfString());
    else if (leftString === undefined && typeof left === 'number') this.#characterRange(left);
    else throw this.#misplacedHyphen();
    this.#left = undefined;
    this.#leftString = undefined;
  }

  #misplacedHyphen(): Error {
    return this.#scanner.fault(
      '- must stand between two characters, two strings or two sets; write \\- for the character',
    );
  }

  #characterRange(first: number): void {
    const scanner = this.#scanner;
    if (scanner.takeSet() || [...'[{-&'].some((syntax) => scanner.take(syntax))) throw this.#misplacedHyphen();
    const isDollar = scanner.take('$');
    if (isDollar && scanner.take(']')) throw this.#misplacedHyphen();
    const last = isDollar ? this.#plainDollar() : this.#codePoint();
    if (last <= first) throw scanner.fault('a range must go from a lower character to a higher one');
    this.#members.addRange(first, last);
  }

  /** `{ax}-{by}` is ax, ay, bx and by: each place has a range of its own. */
  #stringRange(first: string, last: string): void {
    const [lows, highs] = [first, last].map((text) => Array.from(text, (character) => codePointAt(character, 0)));
    if (lows.length === 1 && highs.length === 1) {
      this.#members.addRange(lows[0], highs[0]);
      return;
    }
    if (lows.length === 0 || lows.length !== highs.length || lows.some((low, place) => low > highs[place])) {
      throw this.#scanner.fault('the ends of a range of strings must be equally long, and in order at every place');
    }
    const current = [...lows];
    for (let place = 0; place >= 0; ) {
      this.#scanner.run.budget.makeText(last.length);
      this.#members.addString(current.map((codePoint) => String.fromCodePoint(codePoint)).join(''));
      for (place = current.length - 1; place >= 0 && ++current[place] > highs[place]; place--)
        current[place] = lows[place];
    }
  }

  #restOfString(): string {
    const text = new TextBuilder();
    while (!this.#scanner.take('}')) text.append(String.fromCodePoint(this.#scanner.takeCodePoint('}')));
    return text.toString();
  }

  #plainDollar(): number {
    if (this.#scanner.hasVariables)
      throw this.#scanner.fault('$ must start a variable or end the set; write \\$ for the character');
    return DOLLAR;
  }

  #codePoint(): number {
    if (this.#scanner.take('^'))
      throw this.#scanner.fault('^ must come first in its brackets; write \\^ for the character');
    return this.#scanner.takeCodePoint(']');
  }
}

function singleCodePoint(text: string): number | undefined {
  return text.length <= 2 && [...text].length === 1 ? codePointAt(text, 0) : undefined;
}
