// This file imports nothing, so that a bundler folds its numbers into its loops.

/** With the longest terms in every entry, about 3 MB. */
const MAX_ENTRIES = 1 << 14;
export const MAX_TERM_LENGTH = 32;
const SLOT_BITS = 16;
const SLOT_MASK = (1 << SLOT_BITS) - 1;
/** A term may stand in this many slots in a row, so that terms made to collide cost little. */
const PROBES = 8;
const GOLDEN_RATIO = 0x9e3779b1 | 0;

/** No entry has this number. */
export const ABSENT = 0;

/**
 * A map from terms to what became of them, which starts afresh when it is full. An owner is a number that stands for one
 * series of filters. An entry's number holds until the next `add`.
 */
export interface TermTable {
  /** The entry for the term that these units spell, or `ABSENT`. */
  find(owner: number, units: Uint16Array, start: number, end: number): number;
  /** What became of the entry's term. */
  resultOf(entry: number): string;
  isKept(entry: number): boolean;
  /** The term is the first `length` units. Neither it nor the result may be longer than `MAX_TERM_LENGTH`. */
  add(owner: number, units: Uint16Array, length: number, result: string, isKept: boolean): void;
  clear(): void;
}

// Not a class, since V8 compiles the arrays of a closure that is made once into its loops as constants.
export function createTermTable(): TermTable {
  const slots = new Uint16Array(1 << SLOT_BITS);
  /** The terms, end to end. Comparing units costs far less than comparing strings, and needs no string to be made. */
  const keys = new Uint16Array(MAX_ENTRIES * MAX_TERM_LENGTH);
  const keyEnds = new Int32Array(MAX_ENTRIES + 1);
  const owners = new Float64Array(MAX_ENTRIES + 1);
  const kept = new Uint8Array(MAX_ENTRIES + 1);
  const results = [''];

  function spells(entry: number, units: Uint16Array, start: number, end: number): boolean {
    let key = keyEnds[entry - 1];
    if (keyEnds[entry] - key !== end - start) return false;
    for (let i = start; i < end; i++) if (units[i] !== keys[key++]) return false;
    return true;
  }

  function clear(): void {
    slots.fill(ABSENT);
    results.length = 1;
  }

  return {
    find(owner, units, start, end) {
      const home = homeOf(owner, units, start, end);
      for (let probe = 0; probe < PROBES; probe++) {
        const entry = slots[(home + probe) & SLOT_MASK];
        if (entry === ABSENT || (owners[entry] === owner && spells(entry, units, start, end))) return entry;
      }
      return ABSENT;
    },
    resultOf: (entry) => results[entry],
    isKept: (entry) => kept[entry] === 1,
    add(owner, units, length, result, isKept) {
      if (results.length > MAX_ENTRIES) clear();
      const entry = results.push(result) - 1;
      const start = keyEnds[entry - 1];
      for (let i = 0; i < length; i++) keys[start + i] = units[i];
      keyEnds[entry] = start + length;
      owners[entry] = owner;
      kept[entry] = isKept ? 1 : 0;
      let slot = homeOf(owner, units, 0, length);
      for (let probe = 1; probe < PROBES && slots[slot] !== ABSENT; probe++) slot = (slot + 1) & SLOT_MASK;
      slots[slot] = entry;
    },
    clear,
  };
}

function homeOf(owner: number, units: Uint16Array, start: number, end: number): number {
  let hash = Math.imul(owner, GOLDEN_RATIO);
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ units[i], GOLDEN_RATIO);
  return hash >>> (32 - SLOT_BITS);
}
