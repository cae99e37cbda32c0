import type { IndexSummary } from '../index-store/index-api.ts';
import type { ResourceVersion } from '../storage/resources.ts';
import { migrate } from '../storage/schema.ts';
import type { KeyRecord, Scope } from './keys.ts';
import type { Directory, IndexEntry } from './tenant-api.ts';

const MIGRATIONS = [
  `CREATE TABLE counters (name TEXT PRIMARY KEY, value INTEGER NOT NULL);
   CREATE TABLE indices (
     name TEXT PRIMARY KEY, uuid TEXT NOT NULL, revision INTEGER NOT NULL, closed INTEGER NOT NULL,
     aliases TEXT NOT NULL, uses TEXT NOT NULL
   );
   CREATE TABLE resources (key TEXT PRIMARY KEY, hash TEXT NOT NULL, size INTEGER NOT NULL, charset TEXT, count INTEGER);
   CREATE TABLE keys (id TEXT PRIMARY KEY, hash TEXT NOT NULL, scope TEXT NOT NULL, created INTEGER NOT NULL);
   CREATE TABLE leftovers (kind TEXT NOT NULL, id TEXT NOT NULL, since INTEGER NOT NULL, PRIMARY KEY (kind, id));`,
];

type KeyRow = { id: string; hash: string; scope: Scope; created: number };
type IndexRow = { name: string; uuid: string; revision: number; closed: number; aliases: string };
type ResourceRow = { key: string; hash: string; size: number; charset: string | null; count: number | null };

/** An index object (by uuid) or a blob (by R2 key) that may have fallen out of use. */
type Leftover = { readonly kind: 'index' | 'blob'; readonly id: string };

/** A tenant's tables. */
export class TenantStore {
  readonly #storage: DurableObjectStorage;
  readonly #sql: SqlStorage;
  #directory?: Directory;

  constructor(storage: DurableObjectStorage) {
    migrate(storage, MIGRATIONS);
    this.#storage = storage;
    this.#sql = storage.sql;
  }

  get directory(): Directory {
    this.#directory ??= this.#readDirectory();
    return this.#directory;
  }

  /** Makes `write`'s changes to indices and resources take effect at once, as this revision of the directory. */
  commit(revision: number, write: () => void): void {
    this.#directory = undefined;
    this.#storage.transactionSync(() => {
      write();
      this.setCounter('revision', revision);
    });
  }

  counter(name: 'revision' | 'leased_until'): number {
    const [row] = this.#sql.exec<{ value: number }>('SELECT value FROM counters WHERE name = ?', name).toArray();
    return row?.value ?? 0;
  }

  setCounter(name: 'revision' | 'leased_until', value: number): void {
    this.#sql.exec('REPLACE INTO counters VALUES (?, ?)', name, value);
  }

  putIndex(name: string, uuid: string, revision: number, { closed, aliases, uses }: IndexSummary): void {
    const lists = [JSON.stringify(aliases), JSON.stringify(uses)];
    this.#sql.exec('REPLACE INTO indices VALUES (?, ?, ?, ?, ?, ?)', name, uuid, revision, Number(closed), ...lists);
  }

  deleteIndex(name: string): void {
    this.#sql.exec('DELETE FROM indices WHERE name = ?', name);
  }

  /** The names of the indices whose analysis reads a resource. */
  usersOf(key: string): string[] {
    const query = 'SELECT name FROM indices WHERE ? IN (SELECT value FROM json_each(uses)) ORDER BY name';
    return Array.from(this.#sql.exec<{ name: string }>(query, key), ({ name }) => name);
  }

  putResource(key: string, { hash, size, charset, count }: ResourceVersion): void {
    this.#sql.exec('REPLACE INTO resources VALUES (?, ?, ?, ?, ?)', key, hash, size, charset ?? null, count ?? null);
  }

  deleteResource(key: string): void {
    this.#sql.exec('DELETE FROM resources WHERE key = ?', key);
  }

  putKey(id: string, { hash, scope, created }: KeyRecord): void {
    this.#sql.exec('INSERT INTO keys VALUES (?, ?, ?, ?)', id, hash, scope, created);
  }

  deleteKey(id: string): void {
    this.#sql.exec('DELETE FROM keys WHERE id = ?', id);
  }

  /** Leaves only the index objects, as leftovers. Blobs are for the caller to delete, by their prefix. */
  abandonAll(): void {
    this.#sql.exec(`
      REPLACE INTO leftovers SELECT 'index', uuid, 0 FROM indices;
      DELETE FROM leftovers WHERE kind = 'blob';
      DELETE FROM indices; DELETE FROM resources; DELETE FROM keys`);
  }

  noteLeftover({ kind, id }: Leftover): void {
    this.#sql.exec('REPLACE INTO leftovers VALUES (?, ?, ?)', kind, id, Date.now());
  }

  leftovers(before: number, limit: number): Leftover[] {
    return this.#sql.exec<Leftover>('SELECT kind, id FROM leftovers WHERE since <= ? LIMIT ?', before, limit).toArray();
  }

  forgetLeftover({ kind, id }: Leftover): void {
    this.#sql.exec('DELETE FROM leftovers WHERE kind = ? AND id = ?', kind, id);
  }

  #readDirectory(): Directory {
    const indices = new Map<string, IndexEntry>();
    for (const row of this.#sql.exec<IndexRow>(
      'SELECT name, uuid, revision, closed, aliases FROM indices ORDER BY name',
    )) {
      indices.set(row.name, { ...row, closed: row.closed === 1, aliases: JSON.parse(row.aliases) });
    }
    const resources = new Map<string, ResourceVersion>();
    for (const { key, hash, size, charset, count } of this.#sql.exec<ResourceRow>(
      'SELECT * FROM resources ORDER BY key',
    )) {
      resources.set(key, { hash, size, charset: charset ?? undefined, count: count ?? undefined });
    }
    const keys = new Map<string, KeyRecord>();
    for (const { id, ...record } of this.#sql.exec<KeyRow>('SELECT * FROM keys ORDER BY created')) keys.set(id, record);
    return { revision: this.counter('revision'), indices, resources, keys };
  }
}
