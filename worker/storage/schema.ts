/**
 * Brings an object's SQLite up to date. Step n of `migrations` leads from schema version n to n + 1, and a released
 * step never changes. A database from a later release is left alone.
 */
export function migrate(storage: DurableObjectStorage, migrations: readonly string[]): void {
  const version = schemaVersion(storage);
  if (version > migrations.length) {
    throw new Error(`the stored schema has version ${version}, and this release knows ${migrations.length}`);
  }
  if (version === migrations.length) return;
  storage.transactionSync(() => {
    if (version === 0)
      storage.sql.exec('CREATE TABLE schema (version INTEGER NOT NULL); INSERT INTO schema VALUES (0)');
    for (const step of migrations.slice(version)) storage.sql.exec(step);
    storage.sql.exec('UPDATE schema SET version = ?', migrations.length);
  });
}

/** 0 for an object that has stored nothing. Asking stores nothing either. */
export function schemaVersion({ sql }: DurableObjectStorage): number {
  const tables = sql.exec("SELECT 1 FROM sqlite_master WHERE name = 'schema'").toArray();
  return tables.length === 0 ? 0 : sql.exec<{ version: number }>('SELECT version FROM schema').one().version;
}
