import { quote } from '../errors.ts';
import { compileError } from './faults.ts';

export interface Lexeme {
  readonly kind: 'word' | 'number' | 'string' | 'regex' | 'symbol' | 'end';
  /** As written, so a string has its quotes and is never taken for a word or a symbol. */
  readonly text: string;
  readonly at: number;
}

const SHAPES: readonly (readonly [Lexeme['kind'] | 'space', RegExp])[] = [
  ['space', /[ \t\n\r]+|\/\/[^\n\r]*|\/\*.*?\*\//sy],
  ['word', /[a-z_]\w*/iy],
  ['number', /0x[\da-f]+l?|0[0-7]+l?|(?:0|[1-9]\d*)(?:l|(?:\.\d+)?(?:e[+-]?\d+)?[fd]?)/iy],
  ['string', /'(?:[^\\']|\\[\\'])*'|"(?:[^\\"]|\\[\\"])*"/y],
  ['regex', /\/(?:\\\/|[^/\n])+\/[cilmsUux]*/y],
  ['symbol', /==[=~]|!==|=~|&&|\|\||\+\+|--|->|::|\?[.:]|(?:<<|>>>?|[-+*/%&|^<>=!])=?|[~?:;,.()[\]{}]/y],
];

/** After a value a slash divides, and anywhere else it opens a regex. */
function endsValue(lexeme: Lexeme | undefined): boolean {
  if (lexeme === undefined) return false;
  const { kind, text } = lexeme;
  return kind === 'number' || (kind === 'word' && text !== 'return' && text !== 'else') || text === ')' || text === ']';
}

function shapeAt(source: string, at: number, previous: Lexeme | undefined): [Lexeme['kind'] | 'space', string] {
  for (const [kind, shape] of SHAPES) {
    if (kind === 'regex' && endsValue(previous)) continue;
    shape.lastIndex = at;
    const match = shape.exec(source);
    // An open comment ends the scan here, or each later one would be searched to the end of the source too.
    if (kind === 'space' && !match && source.startsWith('/*', at)) throw compileError('a comment is not closed', at);
    if (match) return [kind, match[0]];
  }
  if (source[at] === '"' || source[at] === "'") {
    throw compileError('a string is not closed, or escapes something other than its quote or a backslash', at);
  }
  throw compileError(`unexpected character ${quote(source[at])}`, at);
}

/** The last lexeme is of the kind `end`. */
export function scan(source: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  for (let at = 0; at < source.length; ) {
    const [kind, text] = shapeAt(source, at, lexemes.at(-1));
    if (kind !== 'space') lexemes.push({ kind, text, at });
    at += text.length;
  }
  lexemes.push({ kind: 'end', text: '', at: source.length });
  return lexemes;
}
