import { isHighSurrogate } from '../../engine/text/strings.ts';

/** At up to 3 bytes a UTF-16 unit, a part stays inside the 2 MB that a row may have. */
const PART_LENGTH = 500_000;

export const TEXTS_TABLE = `
  CREATE TABLE texts (key TEXT NOT NULL, part INTEGER NOT NULL, text TEXT NOT NULL, PRIMARY KEY (key, part));`;

/** Well-formed texts of any length in an object's SQLite, by key. */
export class TextTable {
  readonly #sql: SqlStorage;

  constructor(sql: SqlStorage) {
    this.#sql = sql;
  }

  get(key: string): string | undefined {
    const parts = this.#sql.exec<{ text: string }>('SELECT text FROM texts WHERE key = ? ORDER BY part', key).toArray();
    return parts.length === 0 ? undefined : parts.map(({ text }) => text).join('');
  }

  /** Call it inside a transaction. */
  put(key: string, text: string): void {
    this.#sql.exec('DELETE FROM texts WHERE key = ?', key);
    for (let start = 0, part = 0; start < text.length; part++) {
      let end = start + PART_LENGTH;
      if (isHighSurrogate(text.charCodeAt(end - 1))) end--;
      this.#sql.exec('INSERT INTO texts VALUES (?, ?, ?)', key, part, text.slice(start, end));
      start = end;
    }
  }

  keepOnly(keys: readonly string[]): void {
    this.#sql.exec('DELETE FROM texts WHERE key NOT IN (SELECT value FROM json_each(?))', JSON.stringify(keys));
  }
}
