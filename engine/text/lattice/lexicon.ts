import { decodeArrays, encodeArrays, fromDifferences, toDifferences } from '../../packs/arrays.ts';
import type { ChunkDecoder } from '../../packs/cache.ts';
import { concatenate } from '../../packs/gzip.ts';
import { buildTrie, NONE, ROOT } from '../trie.ts';
import { COST, ENTRY_SIZE, HAS_OUTDONE, ID_BITS, ID_MASK, LEFT, RIGHT, SUMMARY_HALF_BITS } from './layout.ts';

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
  /** From 1 to 63: what most analyzers would ask of the details, which then need not be fetched from memory. */
  readonly summary?: number;
  /** Its surface has further entries that were left out, since no path would take them. */
  readonly hasOutdone?: boolean;
}

export type EncodedDetails = Pick<LexiconEntry, 'details' | 'summary'>;

/** Where each item's part of another array starts, and then where the last one ends. As narrow as fits. */
type Starts = Uint16Array | Uint32Array;

/** A breadth-first trie of surfaces, and the entries of its branches in the same order. */
interface StoredLexicon {
  /** The unit that leads to each branch. */
  readonly units: Uint16Array;
  /** For each branch, two numbers: its first child and its first entry. The next branch's end those. */
  readonly branches: Starts;
  /** See layout.ts. */
  readonly entries: Int16Array;
  readonly firstDetail: Starts;
  readonly details: Uint8Array;
}

/** Words by their surface, as plain data. The search mostly waits on memory, so what it reads together lies together. */
export interface Lexicon extends StoredLexicon {
  /** The root's children by their unit, counted from the lowest, since every position of a text starts there. */
  readonly initials: Int32Array;
  readonly lowestInitial: number;
}

function withInitials({ units, branches, entries, firstDetail, details }: StoredLexicon): Lexicon {
  const end = branches[2 * (ROOT + 1)];
  const lowestInitial = end > ROOT + 1 ? units[ROOT + 1] : 0;
  const initials = new Int32Array(end > ROOT + 1 ? units[end - 1] - lowestInitial + 1 : 0).fill(NONE);
  for (let child = ROOT + 1; child < end; child++) initials[units[child] - lowestInitial] = child;
  return { units, branches, entries, firstDetail, details, initials, lowestInitial };
}

/** The branch for the words that start with a unit, or `NONE`. */
export function initialBranch({ initials, lowestInitial }: Lexicon, unit: number): number {
  const index = unit - lowestInitial;
  return index >= 0 && index < initials.length ? initials[index] : NONE;
}

/** A branch's child by a unit, or `NONE`. It halves by arithmetic: which half holds the unit cannot be predicted. */
export function nextBranch({ units, branches }: Lexicon, branch: number, unit: number): number {
  let low = branches[branch << 1] | 0;
  let count = (branches[(branch + 1) << 1] - low) | 0;
  if (count === 0) return NONE;
  while (count > 1) {
    const half = count >> 1;
    low = (low + (half & ~((unit - units[(low + half) | 0]) >> 31))) | 0;
    count = (count - half) | 0;
  }
  return units[low] === unit ? low : NONE;
}

/** A branch's entries run from here up to the first entry of the next branch. */
export function firstEntryOf({ branches }: Lexicon, branch: number): number {
  return branches[(branch << 1) | 1] | 0;
}

export function leftIdOf({ entries }: Lexicon, entry: number): number {
  return entries[ENTRY_SIZE * entry + LEFT] & ID_MASK;
}

export function rightIdOf({ entries }: Lexicon, entry: number): number {
  return entries[ENTRY_SIZE * entry + RIGHT] & ID_MASK;
}

export function costOf({ entries }: Lexicon, entry: number): number {
  return entries[ENTRY_SIZE * entry + COST];
}

export function setCost({ entries }: Lexicon, entry: number, cost: number): void {
  entries[ENTRY_SIZE * entry + COST] = cost;
}

export function hasOutdone({ entries }: Lexicon, entry: number): boolean {
  return (entries[ENTRY_SIZE * entry + LEFT] & HAS_OUTDONE) !== 0;
}

/** 0 when it has none. */
export function summaryOf({ entries }: Lexicon, entry: number): number {
  const high = entries[ENTRY_SIZE * entry + LEFT] & (HAS_OUTDONE - 1);
  return ((high >> ID_BITS) << SUMMARY_HALF_BITS) | (entries[ENTRY_SIZE * entry + RIGHT] >> ID_BITS);
}

function entryFields({ leftId, rightId, cost, summary = 0, hasOutdone }: LexiconEntry): number[] {
  const [high, low] = [summary >> SUMMARY_HALF_BITS, summary % (1 << SUMMARY_HALF_BITS)];
  return [leftId | (high << ID_BITS) | (hasOutdone ? HAS_OUTDONE : 0), rightId | (low << ID_BITS), cost];
}

function narrow(starts: readonly number[]): Starts {
  return starts.every((start) => start <= 0xffff) ? Uint16Array.from(starts) : Uint32Array.from(starts);
}

/** Entries with the same surface keep their order, which breaks ties between paths. */
export function buildLexicon(entries: readonly LexiconEntry[]): Lexicon {
  return withInitials(layOut(entries));
}

function layOut(words: readonly LexiconEntry[]): StoredLexicon {
  const groupOf = new Map<string, number>();
  const groups: LexiconEntry[][] = [];
  for (const word of words) {
    const group = groupOf.get(word.surface);
    if (group === undefined) groupOf.set(word.surface, groups.push([word]) - 1);
    else groups[group].push(word);
  }
  const { units, firstChild, values } = buildTrie(groupOf);

  const ordered: LexiconEntry[] = [];
  const branches = new (Math.max(units.length, words.length) <= 0xffff ? Uint16Array : Uint32Array)(
    2 * firstChild.length,
  );
  firstChild.forEach((child, branch) => {
    branches[2 * branch] = child;
    branches[2 * branch + 1] = ordered.length;
    if (branch < values.length && values[branch] !== NONE)
      for (const word of groups[values[branch]]) ordered.push(word);
  });

  const entries = new Int16Array(ENTRY_SIZE * ordered.length);
  const firstDetail = [0];
  ordered.forEach((word, entry) => {
    entries.set(entryFields(word), ENTRY_SIZE * entry);
    firstDetail.push(firstDetail[entry] + word.details.length);
  });
  const details = concatenate(ordered.map((word) => word.details));
  return { units, branches, entries, firstDetail: narrow(firstDetail), details };
}

/** Words in the order that a lexicon numbers its entries: the shortest first, and then by their units. */
export function inLexiconOrder<Word extends { readonly surface: string }>(words: readonly Word[]): Word[] {
  return [...words].sort(({ surface: a }, { surface: b }) => a.length - b.length || (a < b ? -1 : a > b ? 1 : 0));
}

/** As a chunk, which is searched in place. Starts are stored as differences. */
export function encodeLexicon(entries: readonly LexiconEntry[]): Uint8Array {
  const lexicon = layOut(entries);
  toDifferences(lexicon.branches, 2);
  toDifferences(lexicon.firstDetail, 1);
  return encodeArrays(lexicon);
}

export const LEXICON: ChunkDecoder<Lexicon> = {
  decode(bytes) {
    const lexicon = decodeArrays<StoredLexicon>(bytes);
    fromDifferences(lexicon.branches, 2);
    fromDifferences(lexicon.firstDetail, 1);
    return withInitials(lexicon);
  },
};
