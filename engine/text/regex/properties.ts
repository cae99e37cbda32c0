// The names that `\p{…}` takes in Java, and the sets that they stand for.
import { lazy } from '../../lazy.ts';
import {
  ALL_CODE_POINTS,
  type CodePointSet,
  complement,
  difference,
  NO_CODE_POINTS,
  rangeSet,
  unionOf,
} from '../code-point-set.ts';
import { lowerCase, upperCase } from '../strings.ts';
import { Category, categoryMask } from '../unicode.ts';
import { binaryPropertySet, blockSet, categorySet, knownSet, scriptSet } from '../unicode-properties.ts';
import { Flag } from './flags.ts';

type Definition = () => CodePointSet;
type CategoryName = keyof typeof Category;

const CATEGORY_NAMES = Object.keys(Category) as CategoryName[];

/** Each pair of characters is a range. */
function ranges(pairs: string): Definition {
  return lazy(() =>
    unionOf(Array.from(pairs.matchAll(/../gs), ([pair]) => rangeSet(pair.charCodeAt(0), pair.charCodeAt(1)))),
  );
}

/** The general categories whose names start with any of these. */
function categories(...prefixes: string[]): Definition {
  return () => categorySet(categoryMask(...CATEGORY_NAMES.filter((name) => prefixes.some((p) => name.startsWith(p)))));
}

function binary(name: string): Definition {
  return () => knownSet(binaryPropertySet, name);
}

function either(...parts: Definition[]): Definition {
  return lazy(() => unionOf(parts.map((part) => part())));
}

function except(whole: Definition, part: Definition): Definition {
  return lazy(() => difference(whole(), part()));
}

function not(part: Definition): Definition {
  return lazy(() => complement(part()));
}

/** A second definition is the one that holds when case is ignored. */
type Table = Readonly<Record<string, Definition | readonly [Definition, Definition]>>;

export const casedSet = either(binary('Lowercase'), binary('Uppercase'), categories('Lt'));
export const unicodeWordSet = either(binary('Alphabetic'), categories('M', 'Nd', 'Pc'), binary('Join_Control'));
export const verticalSpaceSet = ranges('\n\r\x85\x85\u2028\u2029');

/** The POSIX classes and their like, which Java knows to lie within the BMP. */
const narrowNames = lazy((): Table => {
  const letters = ranges('AZaz');
  return {
    ASCII: ranges('\0\x7f'),
    L1: ranges('\0\xff'),
    Alnum: ranges('09AZaz'),
    Alpha: letters,
    Blank: ranges('\t\t  '),
    Cntrl: ranges('\0\x1f\x7f\x7f'),
    Digit: ranges('09'),
    Graph: ranges('!~'),
    Lower: [ranges('az'), letters],
    Print: ranges(' ~'),
    Punct: ranges('!/:@[`{~'),
    Space: ranges('\t\r  '),
    Upper: [ranges('AZ'), letters],
    XDigit: ranges('09AFaf'),
  };
});

/** General categories, and the predicates of `java.lang.Character`. */
const exactNames = lazy((): Table => {
  const casedLetters = categories('Lu', 'Ll', 'Lt');
  const ignorable = either(ranges('\0\x08\x0e\x1b\x7f\x9f'), categories('Cf'));
  const verticalTilde = ranges('\u2e2f\u2e2f');
  return {
    ...Object.fromEntries([...CATEGORY_NAMES, ...'LMNZCPS'].map((name) => [name, categories(name)])),
    Lu: [categories('Lu'), casedLetters],
    Ll: [categories('Ll'), casedLetters],
    Lt: [categories('Lt'), casedLetters],
    LC: casedLetters,
    LD: categories('L', 'Nd'),
    all: () => ALL_CODE_POINTS,
    javaAlphabetic: binary('Alphabetic'),
    javaDefined: not(categories('Cn')),
    javaDigit: categories('Nd'),
    javaIdentifierIgnorable: ignorable,
    javaIdeographic: binary('Ideographic'),
    javaISOControl: categories('Cc'),
    javaJavaIdentifierPart: either(categories('L', 'Nl', 'Sc', 'Pc', 'Nd', 'Mc', 'Mn'), ignorable),
    javaJavaIdentifierStart: categories('L', 'Nl', 'Sc', 'Pc'),
    javaLetter: categories('L'),
    javaLetterOrDigit: categories('L', 'Nd'),
    javaLowerCase: [binary('Lowercase'), casedSet],
    javaMirrored: binary('Bidi_Mirrored'),
    javaSpaceChar: categories('Z'),
    javaTitleCase: [categories('Lt'), casedSet],
    javaUnicodeIdentifierPart: either(binary('ID_Continue'), verticalTilde, ignorable),
    javaUnicodeIdentifierStart: either(binary('ID_Start'), verticalTilde),
    javaUpperCase: [binary('Uppercase'), casedSet],
    javaWhitespace: except(either(categories('Z'), ranges('\t\r\x1c\x1f')), ranges('\xa0\xa0\u2007\u2007\u202f\u202f')),
  };
});

/** The POSIX classes as Unicode defines them (UTS #18, annex C), in any case. */
const unicodePosixNames = lazy((): Table => {
  const graphic = not(categories('Z', 'Cc', 'Cs', 'Cn'));
  return {
    ALNUM: either(binary('Alphabetic'), categories('Nd')),
    ALPHA: binary('Alphabetic'),
    BLANK: either(categories('Zs'), ranges('\t\t')),
    CNTRL: categories('Cc'),
    DIGIT: categories('Nd'),
    GRAPH: graphic,
    LOWER: [binary('Lowercase'), casedSet],
    PRINT: either(graphic, categories('Zs')),
    PUNCT: categories('P'),
    SPACE: binary('White_Space'),
    UPPER: [binary('Uppercase'), casedSet],
    XDIGIT: either(binary('Hex_Digit'), categories('Nd')),
  };
});

/** What may follow `Is`, in any case. */
const binaryNames = lazy((): Table => {
  const posix = unicodePosixNames();
  const asInUnicode =
    'ALPHABETIC EMOJI EMOJI_COMPONENT EMOJI_MODIFIER EMOJI_MODIFIER_BASE EMOJI_PRESENTATION EXTENDED_PICTOGRAPHIC ' +
    'IDEOGRAPHIC JOIN_CONTROL JOINCONTROL NONCHARACTER_CODE_POINT NONCHARACTERCODEPOINT WHITE_SPACE WHITESPACE';
  return {
    ...posix,
    ...Object.fromEntries(asInUnicode.split(' ').map((name) => [name, binary(name)])),
    ASSIGNED: not(categories('Cn')),
    CONTROL: posix.CNTRL,
    HEX_DIGIT: posix.XDIGIT,
    HEXDIGIT: posix.XDIGIT,
    LETTER: categories('L'),
    LOWERCASE: posix.LOWER,
    PUNCTUATION: posix.PUNCT,
    TITLECASE: [categories('Lt'), casedSet],
    UPPERCASE: posix.UPPER,
    WORD: unicodeWordSet,
  };
});

export interface NamedSet {
  readonly set: CodePointSet;
  /** Java knows it to lie within the BMP. */
  readonly narrow: boolean;
}

function named(set: CodePointSet | undefined, narrow = false): NamedSet | undefined {
  return set && { set, narrow };
}

function lookUp(table: Table, name: string, flags: number): CodePointSet | undefined {
  if (!Object.hasOwn(table, name)) return undefined;
  const entry = table[name];
  return typeof entry === 'function' ? entry() : entry[flags & Flag.CASE_INSENSITIVE ? 1 : 0]();
}

function exactProperty(name: string, flags: number): NamedSet | undefined {
  return named(lookUp(narrowNames(), name, flags), true) ?? named(lookUp(exactNames(), name, flags));
}

function block(name: string): NamedSet | undefined {
  // Java keeps this retired name, with no characters.
  return named(upperCase(name) === 'SURROGATES_AREA' ? NO_CODE_POINTS : blockSet(name));
}

/** The set for the name in `\p{name}`, if there is one. */
export function findProperty(name: string, flags: number): NamedSet | undefined {
  const equals = name.indexOf('=');
  if (equals >= 0) {
    const key = lowerCase(name.slice(0, equals));
    const value = name.slice(equals + 1);
    if (key === 'sc' || key === 'script') return named(scriptSet(value));
    if (key === 'blk' || key === 'block') return block(value);
    return key === 'gc' || key === 'general_category' ? exactProperty(value, flags) : undefined;
  }
  const rest = name.slice(2);
  if (name.startsWith('In')) return block(rest);
  if (name.startsWith('Is')) {
    return named(lookUp(binaryNames(), upperCase(rest), flags)) ?? exactProperty(rest, flags) ?? named(scriptSet(rest));
  }
  const posix = flags & Flag.UNICODE_CHARACTER_CLASS ? lookUp(unicodePosixNames(), upperCase(name), flags) : undefined;
  return named(posix) ?? exactProperty(name, flags);
}

const SHORTHANDS: Readonly<Record<string, readonly [narrow: Definition, unicode?: Definition] | undefined>> = {
  d: [ranges('09'), categories('Nd')],
  s: [ranges('\t\r  '), binary('White_Space')],
  w: [ranges('09AZ__az'), unicodeWordSet],
  h: [either(categories('Zs'), ranges('\t\t\u180e\u180e'))],
  v: [verticalSpaceSet],
};

/** The set for the small letter in `\d` and its kin, if it is one of them. */
export function findShorthand(letter: string, flags: number): NamedSet | undefined {
  const [narrow, unicode] = SHORTHANDS[letter] ?? [];
  return unicode && flags & Flag.UNICODE_CHARACTER_CLASS ? named(unicode()) : named(narrow?.(), true);
}
