import { overLimit } from '../../engine/errors.ts';
import type { FieldStatistics, IndexReader, Postings } from '../../engine/search/inverted.ts';
import type { TermBound } from '../../engine/search/query.ts';
import { BATCH_LENGTH, type Found, MAX_CALL_LENGTH, type StoredDocument } from './document-api.ts';
import { POSTINGS_TABLE, PostingsTable } from './postings.ts';
import { SOURCE, TEXTS_TABLE, TextTable } from './texts.ts';

/** A document's number is its sequence number plus one, so a replaced document takes a new one. */
export const DOCUMENT_TABLES = `
  CREATE TABLE documents (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, version INTEGER NOT NULL);
  CREATE TABLE tombstones (id TEXT PRIMARY KEY, version INTEGER NOT NULL, time INTEGER NOT NULL) WITHOUT ROWID;
  CREATE INDEX tombstones_by_time ON tombstones (time);
  CREATE TABLE totals (documents INTEGER NOT NULL, writes INTEGER NOT NULL);
  INSERT INTO totals VALUES (0, 0);
  CREATE TABLE fields (
    number INTEGER PRIMARY KEY, path TEXT NOT NULL UNIQUE,
    documents INTEGER NOT NULL DEFAULT 0, occurrences INTEGER NOT NULL DEFAULT 0, postings INTEGER NOT NULL DEFAULT 0
  );
  ${TEXTS_TABLE}${POSTINGS_TABLE}`;

/** The number of a field that no document has had. No row bears it. */
export const UNKNOWN_FIELD = -2;

export type Totals = { documents: number; writes: number };
type DocumentRow = { number: number; version: number };

/** Reads the documents in an object's SQLite. */
export class StoredIndex implements IndexReader {
  readonly #sql: SqlStorage;
  readonly #texts: TextTable;
  readonly #postings: PostingsTable;

  constructor(sql: SqlStorage) {
    this.#sql = sql;
    this.#texts = new TextTable(sql);
    this.#postings = new PostingsTable(sql);
  }

  totals(): Totals {
    return this.#sql.exec<Totals>('SELECT documents, writes FROM totals').one();
  }

  find(id: string): DocumentRow | undefined {
    return this.#sql.exec<DocumentRow>('SELECT number, version FROM documents WHERE id = ?', id).toArray()[0];
  }

  fieldNumber(path: string): number {
    return this.#numbers('SELECT number FROM fields WHERE path = ?', path)[0] ?? UNKNOWN_FIELD;
  }

  /** As many of the first documents as fill a batch. */
  read(ids: readonly string[]): Map<string, StoredDocument | undefined> {
    const documents = new Map<string, StoredDocument | undefined>();
    let length = 0;
    for (const id of ids) {
      const row = this.find(id);
      const source = row ? this.#texts.get(SOURCE, row.number) : '';
      documents.set(id, row && { version: row.version, sequence: row.number - 1, source });
      length += source.length;
      if (length > BATCH_LENGTH) break;
    }
    return documents;
  }

  sourcesOf(numbers: readonly number[]): Found['documents'] {
    let length = 0;
    return numbers.map((number) => {
      const { id } = this.#sql.exec<{ id: string }>('SELECT id FROM documents WHERE number = ?', number).one();
      const source = this.#texts.get(SOURCE, number);
      length += id.length + source.length;
      if (length > MAX_CALL_LENGTH) {
        throw overLimit(`the hits up to [from] + [size] hold over ${MAX_CALL_LENGTH} characters; ask for fewer`);
      }
      return { id, source };
    });
  }

  allDocuments(): number[] {
    return this.#numbers('SELECT number FROM documents ORDER BY number');
  }

  documentsWithIds(ids: readonly string[]): number[] {
    return [...new Set(ids)].flatMap((id) => this.find(id)?.number ?? []).sort((a, b) => a - b);
  }

  documentsWithField(field: string): number[] {
    return this.#texts.documentsWith(this.fieldNumber(field));
  }

  documentsInRange(field: string, from?: TermBound, to?: TermBound, test?: (term: string) => boolean): Float64Array {
    return this.#postings.documentsInRange(this.fieldNumber(field), from, to, test);
  }

  postings(field: string, term: string): Postings {
    return this.#postings.read(this.fieldNumber(field), term);
  }

  statistics(field: string): FieldStatistics {
    const rows = this.#sql.exec('SELECT documents, occurrences, postings FROM fields WHERE path = ?', field);
    const [[documentCount, totalTermFrequency, totalDocumentFrequency] = [0, 0, 0]] = [...rows.raw<number[]>()];
    return { documentCount, totalTermFrequency, totalDocumentFrequency };
  }

  eachValues(
    field: string,
    documents: ArrayLike<number>,
    visit: (document: number, values: readonly string[]) => void,
  ): void {
    this.#texts.each(this.fieldNumber(field), documents, (document, text) => {
      const values: string[] = JSON.parse(text);
      if (values.length > 0) visit(document, values);
    });
  }

  #numbers(query: string, ...bindings: SqlStorageValue[]): number[] {
    return Array.from(this.#sql.exec(query, ...bindings).raw<[number]>(), ([number]) => number);
  }
}
