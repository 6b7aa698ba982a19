import { closeSync, existsSync, mkdirSync, openSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import type { DatabaseSync, SQLInputValue, StatementSync } from 'node:sqlite';
import { type Dialect, SqliteDialect, type SqliteStatement } from 'kysely';

const MAX_PREPARED = 200;
/** A slice touches pages all over the grid's index. Those that do not fit here are written and read several times. */
const CACHE_KIB = 32_000;

export async function connectSqlite(file: string, readOnly = false): Promise<DatabaseSync> {
  const sqlite = await import('node:sqlite').catch(() => {
    throw new Error(`SQLite needs Node 22.13 or later, and this is ${process.version}`);
  });
  const database = new sqlite.DatabaseSync(file, { readOnly });
  database.exec('pragma busy_timeout = 5000');
  return database;
}

/** Reads a file's schema version, or 0 if it has none, and leaves the file as it was. */
export async function sqliteVersion(file: string): Promise<number> {
  if (file === ':memory:' || !existsSync(file)) return 0;
  // On closing, a writer would fold a log that it found into the file, and a reader would leave behind one that it made.
  const database = await connectSqlite(file, existsSync(`${realpathSync(file)}-wal`));
  try {
    if (!database.prepare("select 1 from sqlite_master where name = 'schema_migrations'").get()) return 0;
    return Number(database.prepare('select max(version) as version from schema_migrations').get()?.version ?? 0);
  } finally {
    database.close();
  }
}

/** node:sqlite's own rows are dictionaries, which are slow to make and slow to read. From Node 22.16 it can give arrays. */
function rowReader(statement: StatementSync): SqliteStatement['all'] {
  const all: SqliteStatement['all'] = (parameters) => statement.all(...(parameters as SQLInputValue[]));
  if (typeof statement.setReturnArrays !== 'function') return all;
  statement.setReturnArrays(true);
  const names = statement.columns().map(({ name }) => name);
  function toRow(values: unknown[]): object {
    const row: Record<string, unknown> = {};
    for (let index = 0; index < names.length; index++) row[names[index] as string] = values[index];
    return row;
  }
  return (parameters) => (all(parameters) as unknown[][]).map(toRow);
}

export async function sqliteDialect(file: string): Promise<Dialect> {
  if (file !== ':memory:' && !existsSync(file)) {
    // It holds tokens, so it is its owner's alone from the start.
    mkdirSync(dirname(file), { recursive: true });
    closeSync(openSync(file, 'a', 0o600));
  }
  const database = await connectSqlite(file);
  // `full` puts each commit on the disk before it is acknowledged.
  database.exec(`pragma journal_mode = wal; pragma synchronous = full; pragma cache_size = -${CACHE_KIB}`);

  const prepared = new Map<string, SqliteStatement>();
  function prepare(text: string): SqliteStatement {
    // Every transaction writes, and one that takes the lock late can fail for it.
    const statement = database.prepare(text === 'begin' ? 'begin immediate' : text);
    const adapted: SqliteStatement = {
      reader: statement.columns().length > 0,
      all: rowReader(statement),
      run: (parameters) => statement.run(...(parameters as SQLInputValue[])),
      iterate: (parameters) => adapted.all(parameters).values(),
    };
    // A pragma may act as it is prepared, and not as it is run.
    if (text.startsWith('pragma')) return adapted;
    if (prepared.size >= MAX_PREPARED) prepared.clear();
    prepared.set(text, adapted);
    return adapted;
  }
  return new SqliteDialect({
    database: { prepare: (text) => prepared.get(text) ?? prepare(text), close: () => database.close() },
  });
}
