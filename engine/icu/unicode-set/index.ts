// ICU's UnicodeSet patterns (UTS #35, section 5.3.3). Whatever takes a `run` may throw `ChunksMissing`.
import type { Run } from '../../pipeline/stage.ts';
import type { CodePointSet } from '../../text/code-point-set.ts';
import { readSet } from './parser.ts';
import { lookUpProperty } from './properties.ts';
import { Scanner, startsProperty, type VariableLookup } from './scanner.ts';
import type { UnicodeSet } from './set-builder.ts';
import { skipPatternSpace } from './syntax.ts';

export { ANCHOR } from './parser.ts';
export { looseName } from './property-table.ts';
export type { VariableLookup } from './scanner.ts';
export type { UnicodeSet } from './set-builder.ts';
export { isPatternSpace, skipPatternSpace, unescapeIcu, variableNameEnd } from './syntax.ts';

/** A whole pattern, such as `[[:Latin:]-[a-z]{ch}]`. */
export function parseUnicodeSet(pattern: string, run: Run): UnicodeSet {
  const scanner = new Scanner(pattern, 0, run);
  const set = readSet(scanner);
  if (skipPatternSpace(pattern, scanner.end()) < pattern.length) {
    throw scanner.fault('text follows its end; put one pair of brackets around the whole');
  }
  return set;
}

/** One set inside a rule file. `end` is just after its last character. */
export function readUnicodeSet(
  source: string,
  start: number,
  run: Run,
  variable?: VariableLookup,
): { set: UnicodeSet; end: number } {
  const scanner = new Scanner(source, start, run, variable);
  const set = readSet(scanner);
  return { set, end: scanner.end() };
}

const SHORTEST_PROPERTY = '\\p{L}'.length;

export function startsUnicodeSet(source: string, index: number): boolean {
  const left = source.length - index;
  return source[index] === '[' ? left > 1 : left >= SHORTEST_PROPERTY && startsProperty(source, index);
}

/** The code points of `\p{property=value}`, or of `\p{property}`. */
export function propertySet(property: string, value: string | undefined, run: Run): CodePointSet {
  return lookUpProperty(property, value ?? '', run).codePoints;
}
