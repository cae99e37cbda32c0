import type { Budget } from '../../budget.ts';
import { CODE_POINT_END, contains } from '../../text/code-point-set.ts';
import { BLOCK_SIZE, type ClassTable, END_OF_TEXT } from './automaton.ts';
import { checkLimit } from './limits.ts';
import type { CharacterSet } from './syntax.ts';

const STEPS_PER_BOUNDARY = 30;
const STEPS_PER_RANGE = 10;
const STEPS_PER_TABLE = 200_000;

/** Code points in classes, such that no set tells two of a class apart. */
export interface Alphabet {
  readonly table: ClassTable;
  readonly classesOf: ReadonlyMap<CharacterSet, readonly number[]>;
}

export function buildAlphabet(
  sets: ReadonlySet<CharacterSet>,
  dictionary: CharacterSet | undefined,
  budget: Budget,
): Alphabet {
  const allSets = dictionary ? [...sets, dictionary] : [...sets];
  const edges = new Set([0, CODE_POINT_END]);
  for (const { codePoints } of allSets) {
    budget.spend(codePoints.length * STEPS_PER_BOUNDARY);
    for (const edge of codePoints) edges.add(edge);
  }
  const starts = Int32Array.from(edges).sort();
  const groups = groupRanges(starts, allSets, budget);

  // Classes are numbered as they first occur, and each is known by its first code point.
  const numbers = new Map<number, number>();
  const samples = [-1];
  const rangeClasses = groups.map((group, range) => {
    if (!numbers.has(group)) numbers.set(group, samples.push(starts[range]) - 1);
    return numbers.get(group) as number;
  });
  checkLimit('classes of characters', samples.length);

  const classesOf = new Map<CharacterSet, number[]>();
  for (const set of sets) {
    budget.spend(samples.length * STEPS_PER_RANGE);
    const classes = set.strings.includes('eof') ? [END_OF_TEXT] : [];
    samples.forEach((sample, number) => {
      if (contains(set.codePoints, sample)) classes.push(number);
    });
    classesOf.set(set, classes);
  }
  const inDictionary = Uint8Array.from(samples, (sample) => Number(contains(dictionary?.codePoints ?? [], sample)));
  return { table: { ...packBlocks(starts, rangeClasses, budget), inDictionary }, classesOf };
}

/** A number for each range, which those in the very same sets share. Every set in turn splits the groups so far. */
function groupRanges(starts: Int32Array, sets: readonly CharacterSet[], budget: Budget): Int32Array {
  const groups = new Int32Array(starts.length - 1);
  let groupCount = 1;
  for (const { codePoints } of sets) {
    budget.spend(groups.length * STEPS_PER_RANGE);
    const splits = new Map<number, number>();
    for (let range = 0, passed = 0; passed < codePoints.length; range++) {
      if (starts[range] === codePoints[passed]) passed++;
      if (passed % 2 === 0) continue;
      if (!splits.has(groups[range])) splits.set(groups[range], groupCount++);
      groups[range] = splits.get(groups[range]) as number;
    }
  }
  return groups;
}

function packBlocks(starts: Int32Array, rangeClasses: Int32Array, budget: Budget): Omit<ClassTable, 'inDictionary'> {
  budget.spend(STEPS_PER_TABLE);
  const blocks = new Uint16Array(CODE_POINT_END / BLOCK_SIZE);
  const classes: number[] = [];
  /** The blocks that hold one class alone, by that class. They are nearly all. */
  const plainBlocks = new Map<number, number>();
  for (let block = 0, range = 0; block < blocks.length; block++) {
    const first = block * BLOCK_SIZE;
    if (starts[range + 1] === first) range++;
    const isPlain = starts[range + 1] >= first + BLOCK_SIZE;
    const known = isPlain ? plainBlocks.get(rangeClasses[range]) : undefined;
    blocks[block] = known ?? classes.length / BLOCK_SIZE;
    if (known !== undefined) continue;
    if (isPlain) plainBlocks.set(rangeClasses[range], blocks[block]);
    budget.spend(BLOCK_SIZE * STEPS_PER_RANGE);
    for (let codePoint = first; codePoint < first + BLOCK_SIZE; codePoint++) {
      if (starts[range + 1] === codePoint) range++;
      classes.push(rangeClasses[range]);
    }
  }
  return { blocks, classes: Uint16Array.from(classes) };
}
