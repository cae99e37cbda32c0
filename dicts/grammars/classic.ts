import { difference, union } from '../../engine/text/code-point-set.ts';
import { pastUnicode } from './past-unicode.ts';
import { any, type Grammar, joined, oneOf, optional, type Pattern, sequence, some, spans } from './pattern.ts';

/** Kana and Bopomofo, squared words, Han, and half-width Katakana. Hangul counts as letters. */
const CHINESE_OR_JAPANESE = spans(
  '\u3040\u312f',
  '\u31f0\u31ff',
  '\u3300\u337f',
  '\u3400\u4dbf',
  '\u4e00\u9fff',
  '\uf900\ufaff',
  '\uff65\uff9f',
);
const THAI = spans('\u0e00\u0e59');

const twoOrMore = (item: Pattern, separator: Pattern): Pattern => sequence(item, some(separator, item));

/** Each rule but the last is named for the type of its tokens. */
export function classicGrammar(): Grammar {
  const unicode = pastUnicode('3.0', { letter: 'L', digit: 'Nd' });
  const letter = difference(unicode.letter, CHINESE_OR_JAPANESE);
  const letterOrDigit = union(letter, unicode.digit);
  const letters = some(letter);
  const word = some(union(letterOrDigit, THAI));
  const host = twoOrMore(word, '.');

  // In a serial number, a date or a version, every second part has a digit.
  const numbered = sequence(any(letterOrDigit), unicode.digit, any(letterOrDigit));
  const mark = oneOf('.,-_/');
  const serial = sequence(optional(word, mark), joined(numbered, sequence(mark, word, mark)), optional(mark, word));

  return {
    '<ALPHANUM>': word,
    '<APOSTROPHE>': twoOrMore(letters, "'"),
    '<ACRONYM>': sequence(twoOrMore(letter, '.'), '.'),
    '<COMPANY>': sequence(letters, oneOf('&@'), letters),
    '<EMAIL>': sequence(joined(word, oneOf('.-_')), '@', twoOrMore(word, oneOf('.-'))),
    '<HOST>': host,
    '<NUM>': serial,
    '<CJ>': CHINESE_OR_JAPANESE,
    'host and dot': sequence(host, '.'),
  };
}
