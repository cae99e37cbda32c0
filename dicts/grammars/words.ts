// Words by UAX #29 (its rules are cited as WB…) and emoji by UTS #51, on the reference's Unicode version.
import { type CodePointSet, difference, intersection, union, unionOf } from '../../engine/text/code-point-set.ts';
import { pastUnicode } from './past-unicode.ts';
import { any, either, type Grammar, joined, oneOf, optional, type Pattern, sequence, some, spans } from './pattern.ts';

export const WORDS_UNICODE = '12.1';

const JOINER = '\u200d';
const TEXT_STYLE = '\ufe0e';
const EMOJI_STYLE = '\ufe0f';
const KEYCAP = '\u20e3';
const TAG = spans('\u{e0020}\u{e007e}');
const CANCEL_TAG = '\u{e007f}';

function emojiSequence(attached: CodePointSet): Pattern {
  const unicode = pastUnicode(WORDS_UNICODE, {
    pictograph: 'Extended_Pictographic',
    modifiable: 'Emoji_Modifier_Base',
    skinTone: 'Emoji_Modifier',
    region: 'WB=Regional_Indicator',
  });
  const marks = any(difference(attached, oneOf(TEXT_STYLE + EMOJI_STYLE)));
  const picture = either(
    sequence(any(JOINER), unicode.pictograph, marks, optional(EMOJI_STYLE)),
    sequence(optional(any(JOINER), unicode.modifiable, marks), unicode.skinTone, marks),
  );
  return either(
    joined(picture, JOINER),
    sequence(picture, some(TAG), CANCEL_TAG),
    sequence(oneOf('0123456789#*'), marks, optional(EMOJI_STYLE), KEYCAP, marks),
    sequence(unicode.region, any(attached), unicode.region, any(attached)),
  );
}

/** Each rule is named for the type of its tokens. */
export function wordGrammar(): Grammar {
  const unicode = pastUnicode(WORDS_UNICODE, {
    letter: 'WB=ALetter',
    hebrew: 'WB=Hebrew_Letter',
    digit: 'WB=Numeric',
    katakana: 'WB=Katakana',
    connector: 'WB=ExtendNumLet',
    inWord: 'WB=MidLetter',
    inNumber: 'WB=MidNum',
    inEither: 'WB=MidNumLet',
    extend: 'WB=Extend',
    format: 'WB=Format',
    hangul: 'Script=Hangul',
    han: 'Script=Han',
    hiragana: 'Script=Hiragana',
    unspaced: 'LB=Complex_Context',
  });
  // WB4: marks and format characters belong to whatever they follow.
  const attached = unionOf([unicode.extend, unicode.format, oneOf(JOINER)]);
  const one = (...sets: CodePointSet[]): Pattern => sequence(unionOf(sets), any(attached));

  const inEither = union(unicode.inEither, oneOf("'"));
  const hebrew = one(unicode.hebrew);
  const katakana = some(one(unicode.katakana)); // WB13
  const letters = joined(some(one(unicode.letter, unicode.hebrew)), one(unicode.inWord, inEither)); // WB5 to WB7
  const quotedHebrew = sequence(hebrew, either(one(oneOf("'")), sequence(one(oneOf('"')), hebrew))); // WB7a to WB7c
  const number = joined(some(one(unicode.digit)), one(unicode.inNumber, inEither)); // WB8, WB11, WB12
  const mixed = some(either(letters, quotedHebrew, number)); // WB9, WB10

  // WB13a, WB13b: underscores and their kin join anything, and cling to either end.
  const connectors = some(one(unicode.connector));
  const connected = (part: Pattern): Pattern =>
    sequence(optional(connectors), joined(part, connectors), optional(connectors));

  return {
    '<EMOJI>': emojiSequence(attached),
    '<NUM>': connected(number),
    '<HANGUL>': some(one(intersection(unicode.hangul, unicode.letter))),
    '<KATAKANA>': katakana,
    '<ALPHANUM>': connected(either(mixed, katakana)),
    // Thai, Lao, Khmer and Burmese need a dictionary to be split, so a run stays whole.
    '<SOUTHEAST_ASIAN>': some(one(unicode.unspaced)),
    '<IDEOGRAPHIC>': one(unicode.han),
    '<HIRAGANA>': one(unicode.hiragana),
  };
}
