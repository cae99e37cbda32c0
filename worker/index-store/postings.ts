// A term's postings lie in blocks, one for each batch that wrote the term, so a bulk writes a row for each distinct term
// and not for each occurrence. A block is a run of entries, each a JSON list and a comma, and is keyed by the document
// that it began with. Numbers only grow, so blocks never overlap.
import type { Postings } from '../../engine/search/inverted.ts';
import type { TermBound } from '../../engine/search/query.ts';
import { cutIntoParts } from './texts.ts';

export const POSTINGS_TABLE = `
  CREATE TABLE postings (
    field INTEGER, term TEXT, block INTEGER, part INTEGER, entries TEXT NOT NULL, PRIMARY KEY (field, term, block, part)
  ) WITHOUT ROWID;`;

export type Entry = [document: number, frequency: number, norm: number, positions: readonly number[]];

const decode = (entries: string): Entry[] => JSON.parse(`[${entries.slice(0, -1)}]`);

export class PostingsTable {
  readonly #sql: SqlStorage;

  constructor(sql: SqlStorage) {
    this.#sql = sql;
  }

  read(field: number, term: string): Postings {
    const query = 'SELECT entries FROM postings WHERE field = ? AND term = ? ORDER BY block, part';
    const entries = this.#entries(query, field, term);
    return {
      documents: entries.map((entry) => entry[0]),
      frequencies: entries.map((entry) => entry[1]),
      norms: entries.map((entry) => entry[2]),
      positions: (place) => entries[place][3],
    };
  }

  /** SQLite compares text by its UTF-8, which is the order of terms. */
  documentsInRange(field: number, from?: TermBound, to?: TermBound, test?: (term: string) => boolean): Float64Array {
    const lower = from?.inclusive === false ? '>' : '>=';
    const upper = to ? `AND term ${to.inclusive ? '<=' : '<'} ?` : '';
    const rows = this.#sql.exec(
      `SELECT term, entries FROM postings WHERE field = ? AND term ${lower} ? ${upper} ORDER BY term, block, part`,
      field,
      from?.term ?? '',
      ...(to ? [to.term] : []),
    );
    const documents = new Set<number>();
    let pending = '';
    for (const [term, entries] of rows.raw<[string, string]>()) {
      if (test && !test(term)) continue;
      pending += entries;
      // A part of a long block may stop in the middle of an entry.
      if (!pending.endsWith(']],')) continue;
      for (const [document] of decode(pending)) documents.add(document);
      pending = '';
    }
    return Float64Array.from(documents).sort();
  }

  addBlock(field: number, term: string, entries: readonly Entry[], block = entries[0][0]): void {
    cutIntoParts(`${JSON.stringify(entries).slice(1, -1)},`).forEach((piece, part) => {
      this.#sql.exec('INSERT INTO postings VALUES (?, ?, ?, ?, ?)', field, term, block, part, piece);
    });
  }

  /** Rewrites only the blocks that hold these documents, each of them once. */
  remove(field: number, term: string, documents: readonly number[]): void {
    const remaining = new Set(documents);
    const where = 'FROM postings WHERE field = ? AND term = ? AND block';
    for (const document of remaining) {
      const { block } = this.#sql
        .exec<{ block: number }>(`SELECT block ${where} <= ? ORDER BY block DESC LIMIT 1`, field, term, document)
        .one();
      const entries = this.#entries(`SELECT entries ${where} = ? ORDER BY part`, field, term, block);
      const kept = entries.filter(([number]) => !remaining.delete(number));
      this.#sql.exec(`DELETE ${where} = ?`, field, term, block);
      if (kept.length > 0) this.addBlock(field, term, kept, block);
    }
  }

  #entries(query: string, ...bindings: SqlStorageValue[]): Entry[] {
    return decode(Array.from(this.#sql.exec(query, ...bindings).raw<[string]>(), ([entries]) => entries).join(''));
  }
}
