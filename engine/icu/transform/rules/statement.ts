import { quote } from '../../../errors.ts';
import type { Direction, Rule } from './model.ts';
import type { Scanner } from './scanner.ts';
import type { Scope } from './scope.ts';
import { type Side, SideReader } from './side.ts';

const PRAGMA_START = /use[\t-\r \u0085\u200e\u200f\u2028\u2029]/iy;
const VARIABLE = /variable/iy;
const RANGE = /range/iy;
const INTEGER = /0x[\da-f]+|0[0-7]*|\d+/iy;

/** Reads a pragma, a variable's definition or a rule. Gives the rule if it works in the direction. */
export function readStatement(scanner: Scanner, scope: Scope, direction: Direction): Rule | undefined {
  if (scanner.takeMatch(PRAGMA_START)) {
    readPragma(scanner, scope);
    return undefined;
  }
  const reader = new SideReader(scanner, scope);
  const left = reader.read();
  const namedOnLeft = reader.newVariable;
  const operator = readOperator(scanner, left.ender);
  const right = reader.read();
  // ICU overlooks an operator that is the source's last character.
  if (right.ender !== ';' && !scanner.done) {
    throw scanner.fault(`it has a second operator; end the rule with [;], or write '${right.ender}'`);
  }
  if (operator === 'define') {
    if (namedOnLeft === undefined || left.items.length > 0) {
      throw scanner.fault('the left of [=] must be one variable that is not defined yet');
    }
    if (left.anchors || right.anchors) throw scanner.fault('a variable cannot hold an anchor');
    scope.define(namedOnLeft, right.items);
    return undefined;
  }
  if (reader.newVariable !== undefined) {
    throw scanner.fault(`the variable ${quote(`$${reader.newVariable}`)} is not defined`);
  }
  for (const [number, segment] of reader.segments) {
    if (!segment.items) throw scanner.fault(`there is no segment for [$${number}]`);
  }
  const [input, output] = direction === 'forward' ? [left, right] : [right, left];
  if (operator === 'both') return ruleOf(scanner, { ...input, cursor: undefined }, withoutContext(scanner, output));
  return operator === direction ? ruleOf(scanner, input, output) : undefined;
}

function readOperator(scanner: Scanner, char: string): Direction | 'both' | 'define' {
  if (char === ';' || scanner.done) throw scanner.fault('it needs two sides with [>], [<], [<>] or [=] between them');
  if (char === '<' && scanner.peek() === '>') {
    scanner.index++;
    return 'both';
  }
  if (char === '↔') return 'both';
  if (char === '=') return 'define';
  return char === '>' || char === '→' ? 'forward' : 'reverse';
}

function keyOf(scanner: Scanner, { items, keyStart = 0, keyEnd = items.length }: Side): [number, number] {
  if (keyStart > keyEnd || keyEnd > items.length) throw scanner.fault('contexts are written as [before { key } after]');
  return [keyStart, keyEnd];
}

/** As in ICU, the cursor keeps its index although the context before it goes. */
function withoutContext(scanner: Scanner, side: Side): Side {
  const items = side.items.slice(...keyOf(scanner, side));
  return { ...side, items, anchors: 0, keyStart: undefined, keyEnd: undefined };
}

function ruleOf(scanner: Scanner, input: Side, output: Side): Rule {
  if (output.anchors || output.keyStart !== undefined || output.keyEnd !== undefined) {
    throw scanner.fault('the output cannot have a context or an anchor');
  }
  const { items, cursor = items.length, cursorShift } = output;
  if (input.cursor !== undefined || cursor > items.length) throw scanner.fault('the cursor [|] must be in the output');
  const [keyStart, keyEnd] = keyOf(scanner, input);
  return {
    position: scanner.statement,
    input: input.items,
    keyStart,
    keyEnd,
    anchors: input.anchors,
    output: items,
    cursor: cursor + cursorShift,
  };
}

/** ICU names three other pragmas, and refuses them as not implemented. */
function readPragma(scanner: Scanner, scope: Scope): void {
  scanner.skipSpace();
  const [variable, range, first, last] = [VARIABLE, RANGE, INTEGER, INTEGER].map((word) => {
    const text = scanner.takeMatch(word);
    scanner.skipSpace();
    return text;
  });
  if (!variable || !range || !first || !last || !scanner.take(';')) {
    throw scanner.fault('the only pragma is of the form [use variable range 0xE000 0xEFFF;]');
  }
  const [low, high] = [first, last].map((text) => Number(/^0\d/.test(text) ? `0o${text}` : text));
  if (low > high || high >= 0xffff) throw scanner.fault('the variable range must ascend, and end below 0xFFFF');
  scope.reserve(low, high);
}
