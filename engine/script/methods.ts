// The methods that a script may call. Painless tells overloads apart by their number of arguments alone.
import type { Budget } from '../budget.ts';
import { lazy } from '../lazy.ts';
import { CodePointLookup } from '../text/code-point-set.ts';
import { fullLowerCase, fullUpperCase } from '../text/full-case.ts';
import {
  codePointAt,
  isHighSurrogate,
  isLowSurrogate,
  mapCodePoints,
  trimControls,
  unitCount,
} from '../text/strings.ts';
import { TextBuilder } from '../text/text-builder.ts';
import {
  Category,
  categoryOf,
  inCategories,
  isDigit,
  isLetter,
  isWhitespace,
  SEPARATORS,
  toLowerCase,
  toTitleCase,
  toUpperCase,
} from '../text/unicode.ts';
import { binaryPropertySet, knownSet } from '../text/unicode-properties.ts';
import { runtimeError } from './faults.ts';
import type { Type } from './program.ts';
import { areEqual, type Reference, textOf, type Value, type Values } from './values.ts';

export interface Method {
  /** The receiver first, unless the method is static. Only an Object argument may be null. */
  readonly takes: readonly Type[];
  readonly gives: Type;
  readonly isStatic: boolean;
  readonly run: (values: readonly Value[], budget: Budget) => Value;
}

type Entry = readonly [key: string, method: Method];

/** `name` is `.method`, called on the first type taken, or `Class::method`. */
function method<const Takes extends readonly Type[], Gives extends Type>(
  name: string,
  takes: Takes,
  gives: Gives,
  run: (values: { [Index in keyof Takes]: Values[Takes[Index]] }, budget: Budget) => Values[Gives],
): Entry {
  const isStatic = name[0] !== '.';
  const key = isStatic ? `${name}/${takes.length}` : `${takes[0]}${name}/${takes.length - 1}`;
  return [key, { takes, gives, isStatic, run: (values, budget) => run(values as never, budget) }];
}

function slice(text: string, start: number, end: number): string {
  if (start >= 0 && start <= end && end <= text.length) return text.slice(start, end);
  throw runtimeError(`the range from ${start} to ${end} is outside a text of length ${text.length}`);
}

function inside(text: string, index: number): number {
  if (index >= 0 && index < text.length) return index;
  throw runtimeError(`the index ${index} is outside a text of length ${text.length}`);
}

/** Pays for one pass over a text. */
function scanned(text: string, budget: Budget): string {
  budget.spend(text.length);
  return text;
}

/** Pays for the worst search, which compares all of the part at every place. */
function searched(text: string, part: string, budget: Budget): string {
  budget.spend(Math.ceil((Math.max(0, text.length - part.length + 1) * (part.length + 1)) / 8));
  return text;
}

function made(text: string, budget: Budget): string {
  budget.makeText(text.length);
  return text;
}

function replace(text: string, part: string, replacement: string, budget: Budget): string {
  const output = new TextBuilder();
  let copied = 0;
  let found = searched(made(text, budget), part, budget).indexOf(part);
  while (found >= 0) {
    output.append(text.slice(copied, found) + made(replacement, budget));
    copied = found + part.length;
    // An empty part is found before each unit, and once at the end.
    found = copied === text.length ? -1 : text.indexOf(part, Math.max(copied, found + 1));
  }
  return output.toString() + text.slice(copied);
}

function compareTexts(left: string, right: string): number {
  for (let i = 0; i < left.length && i < right.length; i++) {
    if (left[i] !== right[i]) return left.charCodeAt(i) - right.charCodeAt(i);
  }
  return left.length - right.length;
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i += unitCount(codePointAt(text, i))) count++;
  return count;
}

function folded(text: string, budget: Budget): string {
  return mapCodePoints(scanned(text, budget), (codePoint) => toLowerCase(toUpperCase(codePoint)));
}

const tokenMethods = (): Entry[] => [
  method('.getTerm', ['Token'], 'CharSequence', ([{ token }]) => ({ type: 'term', value: token.term })),
  method('.getPosition', ['Token'], 'int', ([{ position }]) => position),
  method('.getPositionIncrement', ['Token'], 'int', ([{ token }]) => token.positionIncrement),
  method('.getPositionLength', ['Token'], 'int', ([{ token }]) => token.positionLength),
  method('.getStartOffset', ['Token'], 'int', ([{ token }]) => token.start),
  method('.getEndOffset', ['Token'], 'int', ([{ token }]) => token.end),
  method('.getType', ['Token'], 'String', ([{ token }]) => token.type),
  method('.isKeyword', ['Token'], 'boolean', ([{ token }]) => token.keyword),
];

const objectMethods = (type: 'Object' | 'CharSequence' | 'String'): Entry[] => [
  method('.toString', [type], 'String', ([value]) => textOf(value)),
  method('.equals', [type, 'Object'], 'boolean', ([value, other], budget) => areEqual(value, other, budget)),
];

const sequenceMethods = (type: 'CharSequence' | 'String'): Entry[] => [
  ...objectMethods(type),
  method('.length', [type], 'int', ([text]) => textOf(text).length),
  method('.charAt', [type, 'int'], 'char', ([text, index]) => textOf(text).charCodeAt(inside(textOf(text), index))),
  method('.subSequence', [type, 'int', 'int'], 'CharSequence', ([text, start, end]) => slice(textOf(text), start, end)),
];

const stringMethods = (): Entry[] => [
  ...sequenceMethods('String'),
  method('.isEmpty', ['String'], 'boolean', ([text]) => text === ''),
  method('.contains', ['String', 'CharSequence'], 'boolean', ([text, part], budget) =>
    searched(text, textOf(part), budget).includes(textOf(part)),
  ),
  method('.contentEquals', ['String', 'CharSequence'], 'boolean', ([text, other], budget) =>
    areEqual(text, textOf(other), budget),
  ),
  method(
    '.equalsIgnoreCase',
    ['String', 'String'],
    'boolean',
    ([text, other], budget) => folded(text, budget) === folded(other, budget),
  ),
  method('.compareTo', ['String', 'String'], 'int', ([text, other], budget) =>
    compareTexts(scanned(text, budget), other),
  ),
  method('.startsWith', ['String', 'String'], 'boolean', ([text, part], budget) =>
    text.startsWith(scanned(part, budget)),
  ),
  method(
    '.startsWith',
    ['String', 'String', 'int'],
    'boolean',
    ([text, part, from], budget) => from >= 0 && from <= text.length && text.startsWith(scanned(part, budget), from),
  ),
  method('.endsWith', ['String', 'String'], 'boolean', ([text, part], budget) => text.endsWith(scanned(part, budget))),
  method('.indexOf', ['String', 'String'], 'int', ([text, part], budget) => searched(text, part, budget).indexOf(part)),
  method('.indexOf', ['String', 'String', 'int'], 'int', ([text, part, from], budget) =>
    searched(text, part, budget).indexOf(part, from),
  ),
  method('.lastIndexOf', ['String', 'String'], 'int', ([text, part], budget) =>
    searched(text, part, budget).lastIndexOf(part),
  ),
  method('.lastIndexOf', ['String', 'String', 'int'], 'int', ([text, part, from], budget) =>
    from < 0 ? -1 : searched(text, part, budget).lastIndexOf(part, from),
  ),
  method('.substring', ['String', 'int'], 'String', ([text, start]) => slice(text, start, text.length)),
  method('.substring', ['String', 'int', 'int'], 'String', ([text, start, end]) => slice(text, start, end)),
  method('.codePointAt', ['String', 'int'], 'int', ([text, index]) => codePointAt(text, inside(text, index))),
  method('.codePointCount', ['String', 'int', 'int'], 'int', ([text, start, end], budget) =>
    countCodePoints(scanned(slice(text, start, end), budget)),
  ),
  method('.trim', ['String'], 'String', ([text], budget) => trimControls(scanned(text, budget))),
  method('.concat', ['String', 'String'], 'String', ([text, other], budget) => made(text + other, budget)),
  method('.replace', ['String', 'CharSequence', 'CharSequence'], 'String', ([text, part, replacement], budget) =>
    replace(text, textOf(part), textOf(replacement), budget),
  ),
  ...([['String'], ['String', 'Locale']] as const).flatMap((takes) => [
    method('.toLowerCase', takes, 'String', ([text], budget) => made(fullLowerCase(text), budget)),
    method('.toUpperCase', takes, 'String', ([text], budget) => made(fullUpperCase(text), budget)),
  ]),
  method('String::valueOf', ['Object'], 'String', ([value]) => textOf(value)),
];

/** These have no case rules of their own. */
const localeFields = (): Entry[] =>
  ['ROOT', 'ENGLISH', 'US'].map((name) => [
    `Locale::${name}`,
    { takes: [], gives: 'Locale', isStatic: true, run: () => name },
  ]);

function hasProperty(name: string): (codePoint: number) => boolean {
  const lookup = lazy(() => new CodePointLookup(knownSet(binaryPropertySet, name)));
  return (codePoint) => lookup().has(codePoint);
}

const characterMethods = (): Entry[] => [
  ...Object.entries<(codePoint: number) => boolean>({
    isLetter,
    isDigit,
    isWhitespace,
    isLetterOrDigit: (codePoint) => isLetter(codePoint) || isDigit(codePoint),
    isSpaceChar: (codePoint) => inCategories(codePoint, SEPARATORS),
    isTitleCase: (codePoint) => categoryOf(codePoint) === Category.Lt,
    isUpperCase: hasProperty('Uppercase'),
    isLowerCase: hasProperty('Lowercase'),
    isAlphabetic: hasProperty('Alphabetic'),
    isIdeographic: hasProperty('Ideographic'),
  }).map(([name, holds]) =>
    method(`Character::${name}`, ['int'], 'boolean', ([value]) => value >= 0 && value <= 0x10ffff && holds(value)),
  ),
  ...Object.entries({ isHighSurrogate, isLowSurrogate }).map(([name, holds]) =>
    method(`Character::${name}`, ['char'], 'boolean', ([unit]) => holds(unit)),
  ),
  ...Object.entries({ toLowerCase, toUpperCase, toTitleCase }).map(([name, map]) =>
    method(`Character::${name}`, ['char'], 'char', ([unit]) => map(unit)),
  ),
  method('Character::toString', ['char'], 'String', ([unit]) => String.fromCharCode(unit)),
  method('Character::codePointAt', ['CharSequence', 'int'], 'int', ([text, index]) =>
    codePointAt(textOf(text), inside(textOf(text), index)),
  ),
];

function indexIn(list: readonly Reference[], wanted: Reference, budget: Budget): number {
  budget.spend(list.length);
  return list.findIndex((item) => areEqual(wanted, item, budget));
}

const listMethods = (): Entry[] => [
  method('.contains', ['List', 'Object'], 'boolean', ([list, item], budget) => indexIn(list, item, budget) >= 0),
  method('.indexOf', ['List', 'Object'], 'int', ([list, item], budget) => indexIn(list, item, budget)),
  method('.size', ['List'], 'int', ([list]) => list.length),
  method('.isEmpty', ['List'], 'boolean', ([list]) => list.length === 0),
];

// No variable may hold a Matcher, so each is asked once and needs no state.
const regexMethods = (): Entry[] => [
  method('.=~', ['String', 'Pattern'], 'boolean', ([text, pattern]) => pattern.reset(text).find()),
  method('.==~', ['String', 'Pattern'], 'boolean', ([text, pattern]) => pattern.matches(text)),
  method('.matcher', ['Pattern', 'CharSequence'], 'Matcher', ([pattern, text]) => ({ pattern, text: textOf(text) })),
  method('.find', ['Matcher'], 'boolean', ([{ pattern, text }]) => pattern.reset(text).find()),
  method('.matches', ['Matcher'], 'boolean', ([{ pattern, text }]) => pattern.matches(text)),
];

/** By keys such as `String.indexOf/2`, `Character::isDigit/1` and `Locale::ROOT`. */
export const methods = lazy(
  (): ReadonlyMap<string, Method> =>
    new Map([
      ...tokenMethods(),
      ...objectMethods('Object'),
      ...sequenceMethods('CharSequence'),
      ...stringMethods(),
      ...localeFields(),
      ...characterMethods(),
      ...listMethods(),
      ...regexMethods(),
    ]),
);
