// A hash table of records of 16-bit numbers, keyed by their first two. The segmenter spends most of its time waiting
// for memory, so this probes linearly: a search seldom leaves the cache line where it starts.

export const ABSENT = -1;

const LOAD = 0.63;
const LIMIT = 0x10000;
/** Slots at the end where no search starts. The last stays free, so that none has to wrap round. */
const SPARE_SLOTS = 32;

export interface RecordTable {
  /** A record's second number is never 0, which marks a free slot. */
  readonly records: Uint16Array;
  readonly recordSize: number;
  readonly homeSlots: number;
}

export function openTable(records: Uint16Array, recordSize: number): RecordTable {
  return { records, recordSize, homeSlots: ((records.length / recordSize) | 0) - SPARE_SLOTS };
}

function homeOf({ recordSize, homeSlots }: RecordTable, first: number, second: number): number {
  const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b) >>> 16;
  return Math.imul(Math.imul(hash, homeSlots) >>> 16, recordSize);
}

/** Where the record with this key starts in `records`, or `ABSENT`. */
export function findRecord(table: RecordTable, first: number, second: number): number {
  const { records, recordSize } = table;
  for (let at = homeOf(table, first, second); ; at += recordSize) {
    const found = records[at + 1];
    if (found === 0) return ABSENT;
    if (found === second && records[at] === first) return at;
  }
}

/** Earlier rows are found sooner. */
export function buildTable(rows: readonly (readonly number[])[], recordSize: number): RecordTable {
  const slots = Math.ceil(rows.length / LOAD) + SPARE_SLOTS;
  if (slots > LIMIT || rows.some((row) => row.some((field) => field >= LIMIT))) {
    throw new Error('the table does not fit in 16 bits');
  }
  const table = openTable(new Uint16Array(slots * recordSize), recordSize);
  for (const row of rows) {
    let at = homeOf(table, row[0], row[1]);
    while (table.records[at + 1] !== 0) at += recordSize;
    if (at + recordSize === table.records.length) throw new Error('the table has too few spare slots');
    table.records.set(row, at);
  }
  return table;
}
