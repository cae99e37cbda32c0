// The three steps of Unicode Standard Annex #15, on a list of code points.
import { isSyllable, joinLetters, pushLetters } from './hangul.ts';
import { CLASS_MASK, DECOMPOSITION_SHIFT, FLAGS, type ModeFlags, pairKey, type Tables, traitsOf } from './tables.ts';

/** Up to this many marks are sorted by insertion. */
const FEW_MARKS = 16;

function classOf(tables: Tables, codePoint: number): number {
  return traitsOf(tables, codePoint) & CLASS_MASK;
}

export function pushDecomposition(tables: Tables, codePoint: number, output: number[]): void {
  const { decompositions } = tables;
  const entry = traitsOf(tables, codePoint) >>> DECOMPOSITION_SHIFT;
  if (entry > 0) for (let i = 1; i <= decompositions[entry]; i++) output.push(decompositions[entry + i]);
  else if (isSyllable(codePoint)) pushLetters(codePoint, output);
  else output.push(codePoint);
}

/** A code point's decomposition, if it has one of BMP characters that neither move nor join what precedes them. */
export function settledDecomposition(tables: Tables, codePoint: number, { mayChange }: ModeFlags): string | undefined {
  const { decompositions } = tables;
  const entry = traitsOf(tables, codePoint) >>> DECOMPOSITION_SHIFT;
  if (entry === 0) return undefined;
  let text = '';
  for (let i = 1; i <= decompositions[entry]; i++) {
    const part = decompositions[entry + i];
    if (part > 0xffff || (traitsOf(tables, part) & (mayChange | CLASS_MASK)) !== 0) return undefined;
    text += String.fromCharCode(part);
  }
  return text;
}

/** Sorts each run of marks by combining class. Marks of one class keep their order. */
export function orderMarks(tables: Tables, codePoints: number[]): void {
  for (let start = 0, end = 0; start < codePoints.length; start = ++end) {
    while (end < codePoints.length && classOf(tables, codePoints[end]) !== 0) end++;
    if (end - start > FEW_MARKS) sortByCounting(tables, codePoints, start, end);
    else sortByInsertion(tables, codePoints, start, end);
  }
}

function sortByInsertion(tables: Tables, marks: number[], start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const mark = marks[i];
    const markClass = classOf(tables, mark);
    let place = i;
    for (; place > start && classOf(tables, marks[place - 1]) > markClass; place--) marks[place] = marks[place - 1];
    marks[place] = mark;
  }
}

function sortByCounting(tables: Tables, marks: number[], start: number, end: number): void {
  const unsorted = marks.slice(start, end);
  const places = new Int32Array(CLASS_MASK + 2);
  for (const mark of unsorted) places[classOf(tables, mark) + 1]++;
  for (let i = 1; i < places.length; i++) places[i] += places[i - 1];
  for (const mark of unsorted) marks[start + places[classOf(tables, mark)]++] = mark;
}

/** Composes decomposed, ordered code points in place, and gives how many are left. */
export function compose(tables: Tables, codePoints: number[]): number {
  let kept = 0;
  let starter = -1;
  let lastClass = 0;
  for (const codePoint of codePoints) {
    const traits = traitsOf(tables, codePoint);
    const ownClass = traits & CLASS_MASK;
    const reachesStarter = starter >= 0 && (starter === kept - 1 || lastClass < ownClass);
    // After decomposition, the only code points that may change are those that can be the second of a pair.
    const composite =
      reachesStarter && traits & FLAGS.compose.mayChange ? compositeOf(tables, codePoints[starter], codePoint) : 0;
    if (composite > 0) {
      codePoints[starter] = composite;
    } else {
      if (ownClass === 0) starter = kept;
      lastClass = ownClass;
      codePoints[kept++] = codePoint;
    }
  }
  return kept;
}

function compositeOf({ pairs, composites }: Tables, first: number, second: number): number {
  const key = pairKey(first, second);
  for (let low = 0, high = pairs.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (pairs[middle] === key) return composites[middle];
    if (pairs[middle] < key) low = middle + 1;
    else high = middle;
  }
  return joinLetters(first, second);
}
