import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import type { SQLInputValue } from 'node:sqlite';
import { type Dialect, SqliteDialect, type SqliteStatement } from 'kysely';

const MAX_PREPARED = 200;

export async function sqliteDialect(file: string): Promise<Dialect> {
  const { DatabaseSync } = await import('node:sqlite').catch(() => {
    throw new Error(`SQLite needs Node 22.13 or later, and this is ${process.version}`);
  });
  if (file !== ':memory:') {
    // It holds tokens, so it is its owner's alone from the start.
    mkdirSync(dirname(file), { recursive: true });
    closeSync(openSync(file, 'a', 0o600));
  }
  const database = new DatabaseSync(file);
  // `full` puts each commit on the disk before it is acknowledged.
  database.exec('pragma busy_timeout = 5000; pragma journal_mode = wal; pragma synchronous = full');

  const prepared = new Map<string, SqliteStatement>();
  function prepare(text: string): SqliteStatement {
    // Every transaction writes, and one that takes the lock late can fail for it.
    const statement = database.prepare(text === 'begin' ? 'begin immediate' : text);
    const adapted: SqliteStatement = {
      reader: statement.columns().length > 0,
      all: (parameters) => statement.all(...(parameters as SQLInputValue[])),
      run: (parameters) => statement.run(...(parameters as SQLInputValue[])),
      iterate: (parameters) => statement.iterate(...(parameters as SQLInputValue[])),
    };
    if (prepared.size >= MAX_PREPARED) prepared.clear();
    prepared.set(text, adapted);
    return adapted;
  }
  return new SqliteDialect({
    database: { prepare: (text) => prepared.get(text) ?? prepare(text), close: () => database.close() },
  });
}
