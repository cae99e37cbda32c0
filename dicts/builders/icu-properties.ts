import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { encodeUtf8 } from '../../engine/encoding.ts';
import { NAMES_CHUNK, type NameArrays } from '../../engine/icu/name-table.ts';
import {
  bundledSets,
  PROPERTIES_CHUNK,
  type Property,
  type PropertyArrays,
  type PropertyValue,
  packVersion,
  STRINGS_CHUNK,
} from '../../engine/icu/unicode-set/property-table.ts';
import { encodeArrays } from '../../engine/packs/arrays.ts';
import { categoryOf } from '../../engine/text/unicode.ts';
import { exportRows, javaHome } from '../java.ts';
import { encodeJson, publishPack } from '../pack.ts';
import { checkSource } from '../sources.ts';

type Rows = readonly (readonly string[])[];

const words = (field: string): string[] => (field === '' ? [] : field.split(' '));
const stepsOf = (numbers: readonly number[]): number[] => numbers.map((number, i) => number - (numbers[i - 1] ?? 0));

/** The engine's mask for a set that is made of whole general categories. */
function maskOf(set: readonly number[]): number {
  let mask = 0;
  for (let i = 0; i < set.length; i += 2) {
    for (let codePoint = set[i]; codePoint < set[i + 1]; codePoint++) mask |= 1 << categoryOf(codePoint);
  }
  return mask;
}

function propertyChunks(rows: Rows): [string, Uint8Array][] {
  const properties: (Property & { values: PropertyValue[] })[] = [];
  const boundaries: number[] = [];
  const sequences: [string, string[]][] = [];

  function parseValue(property: Property, [aliases, written, members, strings]: readonly string[]): PropertyValue {
    const names = words(aliases);
    const set = words(members).map(Number);
    if (property.names[0] === 'General_Category') return { names, number: maskOf(set) };
    if (strings) sequences.push([names[0], words(strings)]);
    const number = written === '' ? undefined : property.names[0] === 'Age' ? packVersion(written) : Number(written);
    if (isDeepStrictEqual(bundledSets(property)?.(names[0]), set)) return { names };
    const span = [boundaries.length, boundaries.push(...stepsOf(set))] as const;
    return { names, number, span, hasStrings: strings ? true : undefined };
  }

  for (const [kind, ...fields] of rows) {
    const property = properties.at(-1);
    if (kind === 'property') properties.push({ names: words(fields[0]), isBinary: fields[1] === 'true', values: [] });
    else if (kind === 'value') property?.values.push(parseValue(property, fields));
  }
  const arrays: PropertyArrays = { directory: encodeJson(properties), boundaries: Int32Array.from(boundaries) };
  return [
    [PROPERTIES_CHUNK, encodeArrays(arrays)],
    [STRINGS_CHUNK, encodeJson(sequences)],
  ];
}

function nameArrays(rows: Rows): NameArrays {
  const entriesOf = (wanted: string): { codePoint: number; name: string }[] =>
    rows.filter(([kind]) => kind === wanted).map(([, codePoint, name]) => ({ codePoint: Number(codePoint), name }));
  const [named, corrected] = [entriesOf('name'), entriesOf('correction')];
  const names = [...named, ...corrected].map(({ name }) => name);
  if (names.length > 0x10000) throw new Error('the names do not fit their index');

  const ranges: [prefix: string, first: number, last: number][] = [];
  for (const { codePoint, name } of entriesOf('numbered')) {
    const range = ranges.at(-1);
    if (range?.[0] === name && range[2] === codePoint - 1) range[2] = codePoint;
    else ranges.push([name, codePoint, codePoint]);
  }
  return {
    text: encodeUtf8(`${names.join('\n')}\n`),
    steps: Int32Array.from(stepsOf(named.map(({ codePoint }) => codePoint))),
    correctedCodePoints: Int32Array.from(corrected, ({ codePoint }) => codePoint),
    alphabetical: Uint16Array.from(names.keys()).sort((left, right) => (names[left] < names[right] ? -1 : 1)),
    ranges: encodeJson(ranges),
  };
}

export async function build(): Promise<void> {
  // ICU4J's jar lacks the text of its licence, so the JDK's copy travels with the data.
  checkSource('jdk-base', readFileSync(join(javaHome(), 'legal', 'java.base', 'unicode.md')));
  const rows = exportRows('IcuProperties', { jars: ['icu4j'] });
  await publishPack(
    'icu-properties',
    { meta: null, chunks: [...propertyChunks(rows), [NAMES_CHUNK, encodeArrays(nameArrays(rows))]] },
    { builder: 'icu-properties', module: 'engine/icu/properties-pack.generated.ts' },
  );
}
