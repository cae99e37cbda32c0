import { invalid, quote } from '../../../errors.ts';
import { complement, setOf } from '../../../text/code-point-set.ts';
import { ANCHOR } from '../../unicode-set/index.ts';
import type { Item, Node, SetNode } from './model.ts';
import type { Scanner } from './scanner.ts';

const RESERVED_START = 0xf000;
const RESERVED_END = 0xf900;
/** What `.` does not match: the ends of lines, and the edge of the text. */
const NOT_DOT = [0x0a, 0x0d, 0x2028, 0x2029, ANCHOR];
/** The memory of an item, in units of text. */
const ITEM_SIZE = 4;

/**
 * What the statements of one source share. ICU names each node by a character of a reserved range, so it refuses
 * those characters in rules, and more nodes than the range has. We have no such need, but refuse the same rules.
 */
export class Scope {
  readonly #scanner: Scanner;
  readonly #variables = new Map<string, readonly Item[]>();
  #reservedStart = RESERVED_START;
  #reservedEnd = RESERVED_END;
  #nodeCount = 0;
  #dot: SetNode | undefined;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  define(name: string, items: readonly Item[]): void {
    this.#variables.set(name, items);
  }

  /** Charges for a copy of the value, since variables that are made of variables can double at each step. */
  expand(name: string): readonly Item[] | undefined {
    const items = this.#variables.get(name);
    if (items && items.length > 1) this.#scanner.run.budget.makeText(items.length * ITEM_SIZE);
    return items;
  }

  reserve(first: number, last: number): void {
    this.#reservedStart = first;
    this.#reservedEnd = last + 1;
  }

  literal(codePoint: number): number {
    if (codePoint >= this.#reservedStart && codePoint < this.#reservedEnd) {
      const name = quote(`U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`);
      throw this.#scanner.fault(`${name} is reserved for variables; reserve others with [use variable range]`);
    }
    return codePoint;
  }

  add<Added extends Node>(node: Added): Added {
    if (++this.#nodeCount > this.#reservedEnd - this.#reservedStart) {
      throw this.#scanner.fault(
        'there are more sets, segments and quantifiers than the variable range holds; ' +
          'share them through variables, or widen it with [use variable range]',
      );
    }
    return node;
  }

  dot(): SetNode {
    this.#dot ??= this.add({ kind: 'set', codePoints: complement(setOf(NOT_DOT)), strings: [] });
    return this.#dot;
  }

  readSet(): SetNode {
    return this.add(this.#scanner.readSet((name) => this.#piecesOf(name)));
  }

  /** A variable's value as a set's pattern takes it: runs of text, and sets. */
  #piecesOf(name: string): (string | SetNode)[] | undefined {
    const items = this.expand(name);
    if (!items) return undefined;
    const pieces: (string | SetNode)[] = [];
    let text = '';
    for (const item of items) {
      if (typeof item === 'number') text += String.fromCharCode(item);
      else if (item.kind === 'set') {
        pieces.push(text, item);
        text = '';
      } else throw invalid(`a set cannot use ${quote(`$${name}`)}, which holds more than characters and sets`);
    }
    return [...pieces, text].filter((piece) => piece !== '');
  }
}
