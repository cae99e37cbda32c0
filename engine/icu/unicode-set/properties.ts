import { didYouMean, invalid, quote } from '../../errors.ts';
import type { Run } from '../../pipeline/stage.ts';
import { ALL_CODE_POINTS, type CodePointSet, NO_CODE_POINTS, rangeSet, unionOf } from '../../text/code-point-set.ts';
import { parseFloat32, parseInt32 } from '../../text/numerals.ts';
import { trimControls, trimWhere } from '../../text/strings.ts';
import { categoryMask } from '../../text/unicode.ts';
import { categorySet } from '../../text/unicode-properties.ts';
import { characterNamed } from '../names.ts';
import { PACK } from '../properties-pack.generated.ts';
import {
  bundledSets,
  type IndexedProperty,
  looseName,
  PROPERTIES,
  PROPERTIES_CHUNK,
  type PropertyValue,
  packVersion,
  STRINGS,
  STRINGS_CHUNK,
} from './property-table.ts';
import { negated, type UnicodeSet, withoutStrings } from './set-builder.ts';
import { isPatternSpace } from './syntax.ts';

const CATEGORY = 'General_Category';
const STEPS_PER_LOOKUP = 200;

/** The set of `\p{name=value}`, or of `\p{name}` when the value is empty. */
export function lookUpProperty(name: string, value: string, run: Run): UnicodeSet {
  run.budget.spend(STEPS_PER_LOOKUP + name.length + value.length);
  if (['na', 'name'].includes(looseName(name))) return withoutStrings(rangeSet(namedCodePoint(value, run)));
  if (value === '') return lookUpBareName(name, run);

  const properties = allProperties(run);
  const property = properties.get(looseName(name));
  if (!property)
    throw invalid(`unknown Unicode property ${quote(name)}${didYouMean(name, namesOf(properties.values()))}`);
  const set = property.isBinary ? binarySet(property, value, run) : valueSet(property, value, run);
  if (set) return set;
  const mend = property.isBinary ? '; use [Yes] or [No]' : didYouMean(value, namesOf(property.values));
  throw invalid(`the Unicode property ${quote(property.names[0])} has no value ${quote(value)}${mend}`);
}

function allProperties(run: Run): ReadonlyMap<string, IndexedProperty> {
  return run.packs.chunk(PACK, PROPERTIES_CHUNK, PROPERTIES).properties;
}

function namesOf(items: Iterable<{ readonly names: readonly string[] }>): string[] {
  return [...items].flatMap(({ names }) => names);
}

function namedCodePoint(name: string, run: Run): number {
  const spaced = trimWhere(name, isPatternSpace).replace(/[\t-\r \x85\u200e\u200f\u2028\u2029]+/g, ' ');
  const codePoint = characterNamed(spaced, run);
  if (codePoint === undefined)
    throw invalid(`no character is named ${quote(name)}; give its full Unicode name, or write \\x{h…}`);
  return codePoint;
}

/** A name alone is a general category, a script or a binary property, in that order, or one of UTS #18's three. */
function lookUpBareName(name: string, run: Run): UnicodeSet {
  const key = looseName(name);
  if (key === 'any') return withoutStrings(ALL_CODE_POINTS);
  if (key === 'ascii') return withoutStrings(rangeSet(0, 0x7f));
  if (key === 'assigned') return withoutStrings(categorySet(~categoryMask('Cn')));

  const properties = allProperties(run);
  const implied = [CATEGORY, 'Script'].flatMap((long) => properties.get(looseName(long)) ?? []);
  const named = properties.get(key);
  for (const property of named?.isBinary ? [...implied, named] : implied) {
    const value = property.valuesByName.get(key);
    if (value) return membersOf(property, value, run);
  }
  if (named) throw invalid(`the Unicode property ${quote(name)} needs a value, as in \\p{Script=Latin}`);
  const known = [...implied, ...[...properties.values()].filter(({ isBinary }) => isBinary)];
  const mend = didYouMean(name, namesOf(known.flatMap(({ values }) => values)));
  throw invalid(`unknown Unicode category, script or property ${quote(name)}${mend}`);
}

function binarySet(property: IndexedProperty, value: string, run: Run): UnicodeSet | undefined {
  const key = looseName(value);
  const set = membersOf(property, property.values[0], run);
  if (['y', 'yes', 't', 'true'].includes(key)) return set;
  return ['n', 'no', 'f', 'false'].includes(key) ? negated(set) : undefined;
}

function valueSet(property: IndexedProperty, value: string, run: Run): UnicodeSet | undefined {
  const named = property.valuesByName.get(looseName(value));
  if (named) return membersOf(property, named, run);
  const accepts = numberTest(property.names[0], trimWhere(value, isPatternSpace));
  if (!accepts) return undefined;
  const values = property.values.filter(({ number }) => number !== undefined && accepts(number));
  return withoutStrings(unionOf(values.map((each) => codePointsOf(property, each, run))));
}

/** For the properties that take a number: which of their values the text selects. */
function numberTest(property: string, text: string): ((number: number) => boolean) | undefined {
  if (property === 'Age') {
    const latest = packVersion(text);
    return latest === undefined ? undefined : (age) => age <= latest;
  }
  const wanted =
    property === 'Numeric_Value'
      ? parseDouble(text)
      : property.endsWith('Combining_Class')
        ? parseClass(text)
        : undefined;
  return wanted === undefined ? undefined : (number) => number === wanted;
}

function parseDouble(text: string): number | undefined {
  const float = parseFloat32(text);
  return float === undefined || /x/i.test(text) ? float : Number(trimControls(text).replace(/[df]$/i, ''));
}

function parseClass(text: string): number | undefined {
  const number = parseInt32(text.replace(/^\+(?!-)/, ''));
  return number !== undefined && number >= 0 && number <= 0xff ? number : undefined;
}

function membersOf(property: IndexedProperty, value: PropertyValue, run: Run): UnicodeSet {
  const strings = value.hasStrings ? run.packs.chunk(PACK, STRINGS_CHUNK, STRINGS).get(value.names[0]) : undefined;
  return { codePoints: codePointsOf(property, value, run), strings: strings ?? [] };
}

function codePointsOf(property: IndexedProperty, { names, number = 0, span }: PropertyValue, run: Run): CodePointSet {
  if (property.names[0] === CATEGORY) return categorySet(number);
  if (!span) return bundledSets(property)?.(names[0]) ?? NO_CODE_POINTS;
  const steps = run.packs.chunk(PACK, PROPERTIES_CHUNK, PROPERTIES).boundaries.subarray(...span);
  run.budget.spend(4 * steps.length);
  const boundaries: number[] = [];
  for (let i = 0, boundary = 0; i < steps.length; i++) {
    boundary += steps[i];
    boundaries.push(boundary);
  }
  return boundaries;
}
