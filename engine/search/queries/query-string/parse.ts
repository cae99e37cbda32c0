import { overLimit, quote } from '../../../errors.ts';
import { type Lexeme, Scanner } from './scanner.ts';

export interface Bound {
  readonly text: string;
  readonly inclusive: boolean;
}

export type Leaf =
  | { readonly kind: 'words' | 'prefix' | 'wildcard'; readonly text: string }
  | { readonly kind: 'phrase'; readonly text: string; readonly slop?: number }
  | { readonly kind: 'range'; readonly from?: Bound; readonly to?: Bound };

export interface Clause {
  readonly body: Leaf | { readonly kind: 'group'; readonly clauses: readonly Clause[] };
  readonly conjunction?: 'and' | 'or';
  readonly modifier?: 'require' | 'exclude';
  readonly field?: string;
  readonly boost?: number;
  /** Several bare words, which are analyzed as one text. */
  readonly isRun?: boolean;
}

const MAX_LENGTH = 32_000;
const MAX_DEPTH = 100;

export function parseQueryString(text: string): Clause[] {
  if (text.length > MAX_LENGTH) throw overLimit(`[query_string] takes at most ${MAX_LENGTH} characters`);
  const scanner = new Scanner(text);
  const clauses = readClauses(scanner, 0);
  if (scanner.peek().kind !== 'end') throw unexpected(scanner, scanner.next(), 'the end');
  return clauses;
}

function unexpected(scanner: Scanner, { kind, text, start }: Lexeme, wanted: string): Error {
  return scanner.fault(`expected ${wanted}, not ${kind === 'end' ? 'the end' : quote(text)}`, start);
}

function readClauses(scanner: Scanner, depth: number): Clause[] {
  if (depth > MAX_DEPTH) throw overLimit(`[query_string] takes at most ${MAX_DEPTH} levels of parentheses`);
  const clauses: Clause[] = [];
  do clauses.push(readRun(scanner) ?? readClause(scanner, depth, clauses.length === 0));
  while (!['', ')'].includes(scanner.peek().text));
  return clauses;
}

/** A word that an operator follows stays out of a run. A quirk: so does one before a lone star. */
function isFreeWord(scanner: Scanner, ahead: number): boolean {
  if (scanner.peek(ahead).kind !== 'word') return false;
  const { kind, text } = scanner.peek(ahead + 1);
  return !['and', 'or', 'tilde', 'star'].includes(kind) && text !== ':' && text !== '^';
}

function readRun(scanner: Scanner): Clause | undefined {
  if (scanner.peek().kind !== 'word' || !isFreeWord(scanner, 1)) return undefined;
  const words: string[] = [];
  do words.push(scanner.literal(scanner.next()));
  while (isFreeWord(scanner, 0));
  return { body: { kind: 'words', text: words.join(' ') }, isRun: true };
}

function readClause(scanner: Scanner, depth: number, isFirst: boolean): Clause {
  const { kind } = scanner.peek();
  const conjunction = !isFirst && (kind === 'and' || kind === 'or') ? kind : undefined;
  if (conjunction) scanner.next();
  const head = { conjunction, modifier: readModifier(scanner), field: readField(scanner) };
  if (scanner.take('(')) {
    const clauses = readClauses(scanner, depth + 1);
    if (!scanner.take(')')) throw unexpected(scanner, scanner.next(), '[)]');
    return { ...head, body: { kind: 'group', clauses }, boost: readBoost(scanner) };
  }
  const lexeme = scanner.next();
  if (lexeme.text === '[' || lexeme.text === '{') {
    return { ...head, body: readRange(scanner, lexeme.text === '['), boost: readBoost(scanner) };
  }
  const body = leafOf(scanner, lexeme);
  const boost = readBoost(scanner);
  if (scanner.peek().kind !== 'tilde') return { ...head, body, boost };
  const tilde = scanner.next();
  if (body.kind !== 'phrase') throw scanner.fault('fuzzy terms are not supported; write \\~ for a tilde', tilde.start);
  return { ...head, body: { ...body, slop: slopOf(tilde) }, boost: boost ?? readBoost(scanner) };
}

function readModifier(scanner: Scanner): Clause['modifier'] {
  if (scanner.take('+')) return 'require';
  if (scanner.take('-')) return 'exclude';
  if (scanner.peek().kind !== 'not') return undefined;
  scanner.next();
  return 'exclude';
}

function readField(scanner: Scanner): string | undefined {
  if (!['word', 'star'].includes(scanner.peek().kind) || scanner.peek(1).text !== ':') return undefined;
  const name = scanner.literal(scanner.next());
  scanner.next();
  return name;
}

function readBoost(scanner: Scanner): number | undefined {
  return scanner.take('^') ? scanner.boost() : undefined;
}

/** A quirk: the slop is a Java float cut to a whole number, and anything else after the tilde is ignored. */
function slopOf({ text }: Lexeme): number | undefined {
  const number = /^~([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i.exec(text)?.[1];
  return number === undefined ? undefined : Math.min(Math.trunc(Math.fround(Number(number))), 2 ** 31 - 1);
}

function leafOf(scanner: Scanner, lexeme: Lexeme): Leaf {
  const { kind } = lexeme;
  const text = scanner.literal(lexeme);
  if (kind === 'word' || kind === 'sign') return { kind: 'words', text };
  if (kind === 'prefix' || kind === 'phrase') return { kind, text };
  if (kind === 'wildcard' || kind === 'star') return { kind: 'wildcard', text: lexeme.text };
  throw unexpected(scanner, lexeme, 'a term, a phrase, a range or a group');
}

function readRange(scanner: Scanner, includesStart: boolean): Leaf {
  const part = (wanted: string, fits: (lexeme: Lexeme) => boolean): Lexeme => {
    const lexeme = scanner.rangePart();
    if (!fits(lexeme)) throw unexpected(scanner, lexeme, wanted);
    return lexeme;
  };
  const bound = (): string => scanner.literal(part('a bound', ({ kind }) => kind === 'word' || kind === 'phrase'));
  const from = bound();
  part('[TO]', ({ text }) => text === 'TO');
  const to = bound();
  const close = part('a closing bracket', ({ kind }) => kind === 'mark');
  return {
    kind: 'range',
    from: { text: from, inclusive: includesStart },
    to: { text: to, inclusive: close.text === ']' },
  };
}
