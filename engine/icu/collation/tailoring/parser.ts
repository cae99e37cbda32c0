import { codePointAt } from '../../../text/strings.ts';
import { Level } from './levels.ts';
import { objectionTo, Scanner } from './scanner.ts';

/** `&[before 2]a` or `&[last variable]`. */
export interface Reset {
  readonly kind: 'reset';
  readonly before: Level | undefined;
  /** Whether `text` is the name of a special position. */
  readonly special: boolean;
  readonly text: string;
}

/** `<< prefix|text/extension`, or one character of a starred list. */
export interface Relation {
  readonly kind: 'relation';
  readonly level: Level;
  readonly prefix: string;
  readonly text: string;
  readonly extension: string;
  readonly starred: boolean;
}

/** `[caseFirst upper]` or `[optimize [a-z]]`. */
export interface Setting {
  readonly kind: 'setting';
  readonly name: string;
  readonly values: readonly string[];
  readonly set?: string;
}

export type Rule = (Reset | Relation | Setting) & { readonly offset: number };

const OPERATOR = /<{1,4}\*?|=\*?|[;,]/y;

/** Gives rules one by one, since a few characters of a starred range can stand for a million relations. */
export function* parseRules(rules: string): Generator<Rule> {
  const scanner = new Scanner(rules);
  for (scanner.skipSpacesAndComments(); !scanner.done; scanner.skipSpacesAndComments()) {
    const { offset } = scanner;
    if (scanner.sees('&')) yield* readChain(scanner);
    else if (scanner.sees('[')) yield { ...readSetting(scanner), offset };
    else if (scanner.accept('@')) yield { kind: 'setting', name: 'backwards', values: ['2'], offset };
    // `!` once turned on the swapping of Thai and Lao vowels, which the root order now always does.
    else if (!scanner.accept('!')) throw scanner.fault('expected a reset (&), a [setting] or a comment (#)');
  }
}

function* readChain(scanner: Scanner): Generator<Rule> {
  const start = scanner.offset;
  const reset = readReset(scanner);
  yield { ...reset, offset: start };
  for (let first = true; ; first = false) {
    scanner.skipSpacesAndComments();
    const { offset } = scanner;
    const operator = scanner.take(OPERATOR);
    if (operator === '') {
      if (first) throw scanner.fault('a reset must be followed by a relation, such as < or =', start);
      return;
    }
    const level = levelOf(operator);
    if (reset.before !== undefined && (first ? level !== reset.before : level < reset.before)) {
      const [number, expected] = [reset.before + 1, '<'.repeat(reset.before + 1)];
      throw scanner.fault(`after [before ${number}] the first relation must be ${expected}, and none stronger`, offset);
    }
    if (operator.endsWith('*')) {
      for (const text of readStarredList(scanner)) {
        yield { kind: 'relation', level, prefix: '', text, extension: '', starred: true, offset };
      }
    } else {
      const operand = readOperand(scanner);
      const [prefix, text] = scanner.accept('|') ? [operand, readOperand(scanner)] : ['', operand];
      const extension = scanner.accept('/') ? readOperand(scanner) : '';
      yield { kind: 'relation', level, prefix, text, extension, starred: false, offset };
    }
  }
}

function levelOf(operator: string): Level {
  if (operator === ';') return Level.secondary;
  if (operator === ',') return Level.tertiary;
  return operator.startsWith('=') ? Level.identical : (operator.lastIndexOf('<') as Level);
}

function readReset(scanner: Scanner): Reset {
  scanner.accept('&');
  scanner.skipSpaces();
  const before = scanner.accept('[before') ? readBefore(scanner) : undefined;
  scanner.skipSpaces();
  if (!scanner.accept('[')) return { kind: 'reset', before, special: false, text: readOperand(scanner) };
  const text = scanner.words().join(' ');
  if (!scanner.accept(']')) throw scanner.fault('expected the closing bracket of the position');
  return { kind: 'reset', before, special: true, text };
}

function readBefore(scanner: Scanner): Level {
  const digit = scanner.skipSpaces() ? scanner.take(/[123]/y) : '';
  if (digit === '' || !scanner.accept(']')) throw scanner.fault('expected [before 1], [before 2] or [before 3]');
  return (Number(digit) - 1) as Level;
}

function readOperand(scanner: Scanner): string {
  scanner.skipSpaces();
  const text = scanner.text();
  scanner.skipSpaces();
  return text;
}

function* readStarredList(scanner: Scanner): Generator<string> {
  scanner.skipSpaces();
  let characters = [...scanner.text()];
  yield* characters;
  while (scanner.accept('-')) {
    const dash = scanner.offset - 1;
    const first = characters.at(-1);
    if (first === undefined) throw scanner.fault('the end of one range cannot start another', dash);
    const following = scanner.text();
    const [from, to] = [codePointAt(first, 0), codePointAt(following, 0)];
    if (to < from) throw scanner.fault('the range ends before it starts; swap its ends', dash);
    for (let codePoint = from + 1; codePoint <= to; codePoint++) {
      const objection = objectionTo(codePoint);
      if (objection !== undefined) throw scanner.fault(`${objection}; split the range`, dash);
      yield String.fromCodePoint(codePoint);
    }
    characters = [...following].slice(1);
    yield* characters;
  }
}

function readSetting(scanner: Scanner): Setting {
  const start = scanner.offset;
  scanner.accept('[');
  const [name, ...values] = scanner.words();
  if (name === undefined) throw scanner.fault('expected the name of a setting', start);
  const set = scanner.sees('[') ? scanner.bracketed() : undefined;
  scanner.skipSpaces();
  if (!scanner.accept(']')) throw scanner.fault('the setting lacks its closing bracket', start);
  return set === undefined ? { kind: 'setting', name, values } : { kind: 'setting', name, values, set };
}
