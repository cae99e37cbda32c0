/** A row may have 2 MB, and a character takes up to three bytes. */
const PART_LENGTH = 500_000;

/** Pieces that each fit a row. None ends inside a surrogate pair. */
export function cutIntoParts(text: string): string[] {
  const parts: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PART_LENGTH;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    parts.push(text.slice(start, end));
  }
  return parts;
}

export const TEXTS_TABLE = `
  CREATE TABLE texts (
    kind INTEGER, document INTEGER, part INTEGER, text TEXT NOT NULL, PRIMARY KEY (kind, document, part)
  ) WITHOUT ROWID;`;

export const SOURCE = 0;
/** The terms that a document was indexed under, so that removing it needs no analyzer. */
export const OUTLINE = -1;

/** Texts of any length for each document. A kind is `SOURCE`, `OUTLINE`, or a field's number for its values. */
export class TextTable {
  readonly #sql: SqlStorage;

  constructor(sql: SqlStorage) {
    this.#sql = sql;
  }

  get(kind: number, document: number): string {
    const query = 'SELECT text FROM texts WHERE kind = ? AND document = ? ORDER BY part';
    return Array.from(this.#sql.exec<{ text: string }>(query, kind, document), ({ text }) => text).join('');
  }

  /** Visits the texts of these documents, which are in order, with one query. */
  each(kind: number, documents: ArrayLike<number>, visit: (document: number, text: string) => void): void {
    const rows = this.#sql.exec(
      `SELECT document, text FROM texts WHERE kind = ? AND document IN (SELECT value FROM json_each(?))
       ORDER BY document, part`,
      kind,
      JSON.stringify(Array.from(documents)),
    );
    let current = 0;
    let whole = '';
    for (const [document, text] of rows.raw<[number, string]>()) {
      if (document !== current && whole) visit(current, whole);
      whole = document === current ? whole + text : text;
      current = document;
    }
    if (whole) visit(current, whole);
  }

  documentsWith(kind: number): number[] {
    const rows = this.#sql.exec('SELECT document FROM texts WHERE kind = ? AND part = 0 ORDER BY document', kind);
    return Array.from(rows.raw<[number]>(), ([document]) => document);
  }

  add(kind: number, document: number, text: string): void {
    cutIntoParts(text).forEach((piece, part) => {
      this.#sql.exec('INSERT INTO texts VALUES (?, ?, ?, ?)', kind, document, part, piece);
    });
  }

  delete(kind: number, document: number): void {
    this.#sql.exec('DELETE FROM texts WHERE kind = ? AND document = ?', kind, document);
  }
}
