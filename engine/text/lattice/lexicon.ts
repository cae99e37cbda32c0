import { decodeArrays, encodeArrays } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { concatenate } from '../../packs/gzip.ts';
import { buildTrie, NONE, ROOT } from '../trie.ts';

/** A word as MeCab describes it. */
export interface LexiconEntry {
  readonly surface: string;
  /** Its contexts, which decide what it costs to follow and to be followed. */
  readonly leftId: number;
  readonly rightId: number;
  /** 16 bits, signed. */
  readonly cost: number;
  /** All else, in the language's own coding. */
  readonly details: Uint8Array;
}

/** Where each item's part of another array starts, and then where the last one ends. As narrow as fits. */
type Starts = Uint16Array | Uint32Array;

/** A breadth-first trie of surfaces, and the entries of its branches in the same order. Apart, the fields pack well. */
interface StoredLexicon {
  readonly units: Uint16Array;
  readonly firstChild: Starts;
  readonly firstEntry: Starts;
  readonly leftIds: Uint16Array;
  readonly rightIds: Uint16Array;
  readonly costs: Int16Array;
  readonly firstDetail: Starts;
  readonly details: Uint8Array;
}

/** Words by their surface, as plain data. The search mostly waits on memory, so what it reads together lies together. */
export interface Lexicon {
  /** For each branch, three numbers: its unit, its first child and its first entry. The next branch's end those. */
  readonly branches: Starts;
  /** For each entry, three numbers: its left id, its right id and its cost. */
  readonly entries: Int16Array;
  readonly firstDetail: Starts;
  readonly details: Uint8Array;
  /** The root's children by their unit, counted from the lowest, since every position of a text starts there. 0 is none. */
  readonly initials: Int32Array;
  readonly lowestInitial: number;
}

function arrange({
  units,
  firstChild,
  firstEntry,
  leftIds,
  rightIds,
  costs,
  firstDetail,
  details,
}: StoredLexicon): Lexicon {
  const isNarrow = units.length <= 0xffff && costs.length <= 0xffff;
  const branches = new (isNarrow ? Uint16Array : Uint32Array)(3 * firstChild.length);
  for (let i = 0; i < firstChild.length; i++) {
    branches[3 * i] = i < units.length ? units[i] : 0;
    branches[3 * i + 1] = firstChild[i];
    branches[3 * i + 2] = firstEntry[i];
  }
  const entries = new Int16Array(3 * costs.length);
  for (let i = 0; i < costs.length; i++) {
    entries[3 * i] = leftIds[i];
    entries[3 * i + 1] = rightIds[i];
    entries[3 * i + 2] = costs[i];
  }
  const end = firstChild[ROOT + 1];
  const lowestInitial = end > ROOT + 1 ? units[ROOT + 1] : 0;
  const initials = new Int32Array(end > ROOT + 1 ? units[end - 1] - lowestInitial + 1 : 0);
  for (let child = ROOT + 1; child < end; child++) initials[units[child] - lowestInitial] = child;
  // The copies let a chunk's bytes go.
  return { branches, entries, firstDetail: firstDetail.slice(), details: details.slice(), initials, lowestInitial };
}

/** The branch for the words that start with a unit, or `NONE`. */
export function initialBranch({ initials, lowestInitial }: Lexicon, unit: number): number {
  const index = unit - lowestInitial;
  return (index >= 0 && index < initials.length && initials[index]) || NONE;
}

/** A branch's child by a unit, or `NONE`. It halves by arithmetic: which half holds the unit cannot be predicted. */
export function nextBranch({ branches }: Lexicon, branch: number, unit: number): number {
  let low = branches[3 * branch + 1];
  let count = branches[3 * branch + 4] - low;
  if (count === 0) return NONE;
  while (count > 1) {
    const half = count >>> 1;
    low += half & ~((unit - branches[3 * (low + half)]) >> 31);
    count -= half;
  }
  return branches[3 * low] === unit ? low : NONE;
}

/** A branch's entries run from here up to the first entry of the next branch. */
export function firstEntryOf({ branches }: Lexicon, branch: number): number {
  return branches[3 * branch + 2];
}

export function setCost({ entries }: Lexicon, entry: number, cost: number): void {
  entries[3 * entry + 2] = cost;
}

const STARTS = ['firstChild', 'firstEntry', 'firstDetail'] as const;

function narrow(starts: ArrayLike<number>): Starts {
  return starts[starts.length - 1] <= 0xffff ? Uint16Array.from(starts) : Uint32Array.from(starts);
}

/** Entries with the same surface keep their order, which breaks ties between paths. */
export function buildLexicon(entries: readonly LexiconEntry[]): Lexicon {
  return arrange(layOut(entries));
}

function layOut(entries: readonly LexiconEntry[]): StoredLexicon {
  const groupOf = new Map<string, number>();
  const groups: LexiconEntry[][] = [];
  for (const entry of entries) {
    const group = groupOf.get(entry.surface);
    if (group === undefined) groupOf.set(entry.surface, groups.push([entry]) - 1);
    else groups[group].push(entry);
  }
  const { units, firstChild, values } = buildTrie(groupOf);

  const ordered: LexiconEntry[] = [];
  const firstEntry = [0];
  for (const group of values) {
    if (group !== NONE) for (const entry of groups[group]) ordered.push(entry);
    firstEntry.push(ordered.length);
  }
  const firstDetail = [0];
  for (const { details } of ordered) firstDetail.push(firstDetail[firstDetail.length - 1] + details.length);
  return {
    units,
    firstChild: narrow(firstChild),
    firstEntry: narrow(firstEntry),
    leftIds: Uint16Array.from(ordered, ({ leftId }) => leftId),
    rightIds: Uint16Array.from(ordered, ({ rightId }) => rightId),
    costs: Int16Array.from(ordered, ({ cost }) => cost),
    firstDetail: narrow(firstDetail),
    details: concatenate(ordered.map(({ details }) => details)),
  };
}

/** Words in the order that a lexicon numbers its entries: the shortest first, and then by their units. */
export function inLexiconOrder<Word extends { readonly surface: string }>(words: readonly Word[]): Word[] {
  return [...words].sort(({ surface: a }, { surface: b }) => a.length - b.length || (a < b ? -1 : a > b ? 1 : 0));
}

/** As a chunk. Starts are stored as differences, which compress far better. */
export function encodeLexicon(entries: readonly LexiconEntry[]): Uint8Array {
  const lexicon = layOut(entries);
  const stored = { ...lexicon };
  for (const name of STARTS)
    stored[name] = lexicon[name].map((start, i, starts) => (i === 0 ? start : start - starts[i - 1]));
  return encodeArrays(stored);
}

export const LEXICON: ChunkDecoder<Lexicon> = {
  decode(bytes) {
    const lexicon = decodeArrays<StoredLexicon>(bytes);
    for (const name of STARTS) accumulate(lexicon[name]);
    return arrange(lexicon);
  },
};

/** Turns differences back into values, in place. */
export function accumulate(values: Starts | Int16Array): void {
  for (let i = 1; i < values.length; i++) values[i] += values[i - 1];
}
