// The escapes that mean the same inside a class and outside. The backslash is already read.
import { quote } from '../../errors.ts';
import { CODE_POINT_END, type CodePointSet, complement } from '../code-point-set.ts';
import { codePointAt, isHighSurrogate, isLowSurrogate } from '../strings.ts';
import { findProperty, findShorthand, type NamedSet } from './properties.ts';
import { END, isDigit, isLetter, literalOf, type PatternReader } from './reader.ts';

const CONTROLS: Readonly<Record<string, number | undefined>> = { a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 };

const isHexDigit = (symbol: string): boolean => /^[0-9A-Fa-f]$/.test(symbol);
const isOctalDigit = (symbol: string): boolean => isDigit(symbol) && symbol < '8';

function readOctal(reader: PatternReader): number {
  if (!isOctalDigit(reader.peek())) throw reader.malformed('\\0 needs an octal digit after it');
  let value = 0;
  for (let count = 0; count < 3 && value < 32 && isOctalDigit(reader.peek()); count++) {
    value = value * 8 + Number(reader.take());
  }
  return value;
}

function readHexDigits(reader: PatternReader, count: number): number {
  const digits = Array.from({ length: count }, () => reader.take());
  if (!digits.every(isHexDigit)) throw reader.malformed(`the escape needs ${count} hexadecimal digits`);
  return Number.parseInt(digits.join(''), 16);
}

function readHex(reader: PatternReader): number {
  if (!reader.accept('{')) return readHexDigits(reader, 2);
  const value = Number.parseInt(reader.takeWhile(isHexDigit), 16);
  if (!(value < CODE_POINT_END)) throw reader.malformed('\\x{…} needs a hexadecimal number up to 10FFFF');
  reader.expect('}', '\\x{ needs a closing }');
  return value;
}

/** Two escapes that spell a surrogate pair are one character. */
function readUtf16(reader: PatternReader): number {
  const unit = readHexDigits(reader, 4);
  const { position } = reader;
  if (isHighSurrogate(unit) && reader.accept('\\') && reader.accept('u')) {
    const next = readHexDigits(reader, 4);
    if (isLowSurrogate(next)) return codePointAt(String.fromCharCode(unit, next), 0);
  }
  reader.position = position;
  return unit;
}

function readControl(reader: PatternReader): number {
  if (reader.peek() === END) throw reader.malformed('\\c needs a character after it');
  return literalOf(reader.take()) ^ 0x40;
}

/** An escape that stands for one character. Any other is refused, so callers try their own first. */
export function readCharacterEscape(reader: PatternReader): number {
  const symbol = reader.takeRaw();
  switch (symbol) {
    case END:
      throw reader.malformed('it ends in a backslash; write \\\\ for the character');
    case '0':
      return readOctal(reader);
    case 'x':
      return readHex(reader);
    case 'u':
      return readUtf16(reader);
    case 'c':
      return readControl(reader);
    case 'N':
      throw reader.unsupported('\\N{name}', 'write the character itself, or \\x{…} with its number');
  }
  if (!isLetter(symbol) && !isDigit(symbol)) return literalOf(symbol);
  const control = CONTROLS[symbol];
  if (control === undefined) throw reader.malformed(`\\${symbol} is not an escape that may stand here`);
  return control;
}

function readProperty(reader: PatternReader): NamedSet {
  let name = reader.take();
  if (name === '{') {
    reader.peek();
    for (name = ''; reader.peekRaw() !== '}' && reader.peekRaw() !== END; ) name += reader.takeRaw();
    reader.expect('}', '\\p{ needs a closing }');
  }
  const property = findProperty(name, reader.flags);
  if (property) return property;
  const prefix = ['Is', 'In'].find((candidate) => findProperty(candidate + name, reader.flags));
  throw reader.malformed(
    `no property is named ${quote(name)}${prefix ? `; did you mean ${quote(prefix + name)}?` : ''}`,
  );
}

/** An escape that stands for a set, such as `\d` or `\P{L}`. Reads nothing if another kind follows. */
export function readSetEscape(reader: PatternReader): CodePointSet | undefined {
  const symbol = reader.peekRaw();
  if (!/^[dhpsvwDHPSVW]$/.test(symbol)) return undefined;
  reader.takeRaw();
  const letter = symbol.toLowerCase();
  const { set, narrow } = findShorthand(letter, reader.flags) ?? readProperty(reader);
  const negated = letter !== symbol;
  reader.allowance.work(set.length);
  reader.byCodePoint ||= negated || !narrow;
  return negated ? complement(set) : set;
}
