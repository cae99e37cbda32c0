// Script reordering (UTS #35, part 5) moves whole ranges of primaries by changing their lead bytes.
import { invalid, quote } from '../../errors.ts';
import { ownValue } from '../../json.ts';
import type { Run } from '../../pipeline/stage.ts';
import { lowerCase } from '../../text/strings.ts';
import type { CollationMeta } from './layout.ts';
import { loadRoot, packMeta } from './pack.ts';

export const VARIABLE_GROUPS = ['space', 'punct', 'symbol', 'currency'] as const;
const GROUPS: readonly string[] = [...VARIABLE_GROUPS, 'digit'];

/** Stands for all the scripts that a list does not name. */
const OTHERS = -1;

export function lastPrimaryOf(group: (typeof VARIABLE_GROUPS)[number], run: Run): number {
  const range = packMeta(run).groups[GROUPS.indexOf(group)];
  return loadRoot(run).rangeStarts[range + 1] * 0x10000 - 1;
}

/** The range that a primary lies in. */
export function rangeOf(primary: number, rangeStarts: Uint16Array): number {
  const top = primary >>> 16;
  let low = 0;
  for (let high = rangeStarts.length; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    if (rangeStarts[middle] <= top) low = middle;
    else high = middle;
  }
  return low;
}

function rangeNamed(name: string, { groups, scripts }: CollationMeta): number {
  const key = lowerCase(name);
  if (GROUPS.includes(key)) return groups[GROUPS.indexOf(key)];
  const script = key.replace(/[-_ ]/g, '');
  if (key === 'others' || script === 'zzzz' || script === 'unknown') return OTHERS;
  const range = ownValue(scripts, script);
  if (range !== undefined) return range;
  throw invalid(`cannot reorder ${quote(name)}; name a script, such as [Grek], or one of ${GROUPS.join(', ')}, others`);
}

/** The `reordering` setting that puts these scripts and groups first, and those after `others` last. */
export function reorderScripts(names: readonly string[], run: Run): number[] {
  const meta = packMeta(run);
  const named: number[] = [];
  for (const name of names) {
    const range = rangeNamed(name, meta);
    if (named.includes(range))
      throw invalid(`cannot reorder ${quote(name)} twice, or with a script that sorts with it`);
    if (range !== 0) named.push(range);
  }
  if (names.length === 0 || (names.length === 1 && named[0] === OTHERS)) return [];

  const { rangeStarts } = loadRoot(run);
  const groups = meta.groups.slice(0, GROUPS.length);
  const others = named.indexOf(OTHERS);
  const unnamedGroups = groups.filter((range) => !named.includes(range));
  const plan: Plan = {
    first: [...unnamedGroups, ...(others < 0 ? named : named.slice(0, others))],
    last: others < 0 ? undefined : named.slice(others + 1),
    free: meta.groups.slice(GROUPS.length),
  };
  // Where Latin comes first anyway it stays in place, unless the free bytes before it are needed.
  const { latn } = meta.scripts;
  const keepsLatin = rangeNamed(names[0], meta) === latn && unnamedGroups.length === groups.length;
  const shifts = (keepsLatin ? layOut(plan, rangeStarts, latn) : undefined) ?? layOut(plan, rangeStarts);
  // ICU mostly lets the lead bytes wrap around here, which ruins its order.
  if (!shifts) throw invalid('cannot reorder so many small scripts; name fewer');
  return shifts;
}

interface Plan {
  readonly first: readonly number[];
  readonly last: readonly number[] | undefined;
  readonly free: readonly number[];
}

/** A range keeps its second bytes, so neighbours share a lead byte only where those do not overlap. */
function layOut({ first, last, free }: Plan, starts: Uint16Array, unmoved?: number): number[] | undefined {
  const top = starts.length - 1;
  const shifts = new Map<number, number>();
  let floor = starts[1];
  let ceiling = starts[top];
  const stack = (range: number, staysIfItCan: boolean): void => {
    const least = Math.ceil((floor - starts[range]) / 0x100);
    const shift = staysIfItCan ? Math.max(least, 0) : least;
    shifts.set(range, shift);
    floor = starts[range + 1] + shift * 0x100;
  };

  for (const range of first) stack(range, range === unmoved);
  for (const range of last?.toReversed() ?? []) {
    const shift = Math.floor((ceiling - starts[range + 1]) / 0x100);
    shifts.set(range, shift);
    ceiling = starts[range] + shift * 0x100;
  }
  for (let range = 1; range < top; range++) {
    if (!shifts.has(range) && !free.includes(range)) stack(range, last === undefined);
  }
  if (floor > ceiling) return undefined;
  // A free range moves with the one before it.
  return Array.from(starts, (_, range) => shifts.get(free.includes(range) ? range - 1 : range) || 0);
}
