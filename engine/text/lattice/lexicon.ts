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

/** Words by their surface, as plain data: a breadth-first trie, and the entries of its nodes in the same order. */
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

export interface Lexicon extends StoredLexicon {
  /** The root's children by their unit, counted from the lowest, since every position of a text starts there. 0 is none. */
  readonly initials: Int32Array;
}

function withInitials(stored: StoredLexicon): Lexicon {
  const { units, firstChild, firstEntry, leftIds, rightIds, costs, firstDetail, details } = stored;
  const end = firstChild[ROOT + 1];
  const initials = new Int32Array(end > ROOT + 1 ? units[end - 1] - units[ROOT + 1] + 1 : 0);
  for (let child = ROOT + 1; child < end; child++) initials[units[child] - units[ROOT + 1]] = child;
  // One literal gives all lexicons one shape, which keeps the search fast.
  return { units, firstChild, firstEntry, leftIds, rightIds, costs, firstDetail, details, initials };
}

/** The branch for the words that start with a unit, or `NONE`. */
export function initialBranch({ units, initials }: Lexicon, unit: number): number {
  const index = initials.length === 0 ? NONE : unit - units[ROOT + 1];
  return (index >= 0 && index < initials.length && initials[index]) || NONE;
}

/** As `childOf`, but it halves by arithmetic: which half holds a unit of running text cannot be predicted. */
export function nextBranch({ units, firstChild }: Lexicon, branch: number, unit: number): number {
  let low = firstChild[branch];
  let count = firstChild[branch + 1] - low;
  if (count === 0) return NONE;
  while (count > 1) {
    const half = count >>> 1;
    low += half & ~((unit - units[low + half]) >> 31);
    count -= half;
  }
  return units[low] === unit ? low : NONE;
}

const STARTS = ['firstChild', 'firstEntry', 'firstDetail'] as const;

function narrow(starts: ArrayLike<number>): Starts {
  return starts[starts.length - 1] <= 0xffff ? Uint16Array.from(starts) : Uint32Array.from(starts);
}

/** Entries with the same surface keep their order, which breaks ties between paths. */
export function buildLexicon(entries: readonly LexiconEntry[]): Lexicon {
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
  return withInitials({
    units,
    firstChild: narrow(firstChild),
    firstEntry: narrow(firstEntry),
    leftIds: Uint16Array.from(ordered, ({ leftId }) => leftId),
    rightIds: Uint16Array.from(ordered, ({ rightId }) => rightId),
    costs: Int16Array.from(ordered, ({ cost }) => cost),
    firstDetail: narrow(firstDetail),
    details: concatenate(ordered.map(({ details }) => details)),
  });
}

/** Words in the order that a lexicon numbers its entries: the shortest first, and then by their units. */
export function inLexiconOrder<Word extends { readonly surface: string }>(words: readonly Word[]): Word[] {
  return [...words].sort(({ surface: a }, { surface: b }) => a.length - b.length || (a < b ? -1 : a > b ? 1 : 0));
}

/** A view of an entry's details. */
export function detailsOf({ details, firstDetail }: Lexicon, entry: number): Uint8Array {
  return details.subarray(firstDetail[entry], firstDetail[entry + 1]);
}

/** As a chunk. Starts are stored as differences, which compress far better. */
export function encodeLexicon({ initials: _derived, ...lexicon }: Lexicon): Uint8Array {
  const stored = { ...lexicon };
  for (const name of STARTS)
    stored[name] = lexicon[name].map((start, i, starts) => (i === 0 ? start : start - starts[i - 1]));
  return encodeArrays(stored);
}

export const LEXICON: ChunkDecoder<Lexicon> = {
  decode(bytes) {
    const lexicon = decodeArrays<StoredLexicon>(bytes);
    for (const name of STARTS) accumulate(lexicon[name]);
    return withInitials(lexicon);
  },
};

/** Turns differences back into values, in place. */
export function accumulate(values: Starts | Int16Array): void {
  for (let i = 1; i < values.length; i++) values[i] += values[i - 1];
}
