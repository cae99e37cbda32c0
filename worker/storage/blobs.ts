import { concatenate } from '../../engine/packs/gzip.ts';

/** A row may have 2 MB. */
const PART_BYTES = 1024 * 1024;

export const BLOBS_TABLE = `
  CREATE TABLE blobs (key TEXT NOT NULL, part INTEGER NOT NULL, bytes BLOB NOT NULL, PRIMARY KEY (key, part));`;

/** Bytes of any length in an object's SQLite, by key. */
export class BlobTable {
  readonly #sql: SqlStorage;

  constructor(sql: SqlStorage) {
    this.#sql = sql;
  }

  /** In order; none when there is no such blob. */
  parts(key: string): Uint8Array[] {
    const rows = this.#sql.exec<{ bytes: ArrayBuffer }>('SELECT bytes FROM blobs WHERE key = ? ORDER BY part', key);
    return Array.from(rows, ({ bytes }) => new Uint8Array(bytes));
  }

  get(key: string): Uint8Array | undefined {
    const parts = this.parts(key);
    return parts.length === 0 ? undefined : concatenate(parts);
  }

  /** Call it inside a transaction. */
  put(key: string, bytes: Uint8Array): void {
    this.#sql.exec('DELETE FROM blobs WHERE key = ?', key);
    for (let start = 0, part = 0; start < bytes.length; start += PART_BYTES, part++) {
      this.#sql.exec('INSERT INTO blobs VALUES (?, ?, ?)', key, part, bytes.slice(start, start + PART_BYTES).buffer);
    }
  }

  keepOnly(keys: readonly string[]): void {
    this.#sql.exec('DELETE FROM blobs WHERE key NOT IN (SELECT value FROM json_each(?))', JSON.stringify(keys));
  }
}

/** An object's answer may have 32 MiB, but a stream in it any length. Each part is let go as it is sent. */
export function streamOf(parts: Uint8Array[]): ReadableStream<Uint8Array> {
  return new ReadableStream({
    type: 'bytes',
    pull(controller) {
      const part = parts.shift();
      if (part) controller.enqueue(part);
      if (parts.length === 0) controller.close();
    },
  });
}
