import { type Generated, type Kysely, sql } from 'kysely';

// Users' text is stored as JSON in text columns: its escapes keep NUL and lone surrogates, which PostgreSQL refuses.
export interface Tables {
  schema_migrations: { version: number };
  settings: { name: string; value: string };
  /** A revoked token keeps its row, with no secret in it, so that its passphrase cannot bring it back. */
  tokens: { id: string; token: string; revoked: Generated<0 | 1> };
  nonces: { digest: string; expires: number };
  idempotency_keys: {
    digest: string;
    created_id: string;
    expires: number;
    /** These three are null for a key from schema 1. */
    body_digest: string | null;
    collection: number | null;
    version: string | null;
  };
  models: {
    id: string;
    definition: string;
    definition_hash: string;
    summary: string;
    permissions: string;
    /** Records belong to a collection, so that all of them can be replaced in one small write. */
    collection: number;
    trust: string;
    /** Changes with any of the above. */
    version: string;
    origin: string;
  };
  /** What `readers` could last read of a model, before that permission was taken from them. */
  former_definitions: {
    model_id: string;
    position: number;
    readers: string;
    trust: string;
    definition_hash: string;
    definition: string;
  };
  /** Collections that belong to no model. Each is whole until `purging` is set. */
  retired_collections: { collection: number; since: number; purging: 0 | 1 };
  /** Records past the `seq` in `position` have yet to be indexed again. `run` changes when a job starts over. */
  reindex_jobs: { collection: number; run: string; position: number };
  records: {
    seq: Generated<number>;
    collection: number;
    id: string;
    data: string;
    version: string;
    search: string;
    west: number | null;
    south: number | null;
    east: number | null;
    north: number | null;
    /** Milliseconds since 1970, or null for what happened before schema 3. */
    created: number | null;
    updated: number | null;
  };
  files: {
    id: string;
    state: 'arriving' | 'waiting' | 'held' | 'discarded';
    model_id: string;
    uploader: string;
    /** A digest of where it came from, until `expires`. */
    address: string | null;
    /** These two are set while it is held. */
    collection: number | null;
    record_id: string | null;
    /** When it is discarded or, if it is held, loses its address. */
    expires: number | null;
    size: number;
    type: string;
    name: string;
  };
  /** One row: the sum of the files' sizes. */
  file_usage: { bytes: number };
  record_authors: { collection: number; author: string; seq: number };
  record_cells: { collection: number; cell: number; seq: number };
}

export type Queries = Kysely<Tables>;
export type Engine = 'sqlite' | 'postgres';

export interface Database {
  queries: Queries;
  engine: Engine;
}

/** What a request read has changed before it could write. The request starts again. */
export class Conflict extends Error {}

export async function transaction<Value>(
  { queries, engine }: Database,
  work: (inside: Database) => Promise<Value>,
): Promise<Value> {
  const inside = await queries.startTransaction().execute();
  try {
    const value = await work({ queries: inside, engine });
    await inside.commit().execute();
    return value;
  } catch (error) {
    // On a full disk SQLite has rolled back by itself, and a lost connection cannot. The first error says why.
    await inside
      .rollback()
      .execute()
      .catch(() => {});
    throw error;
  }
}

/**
 * For a slice of long work, which nobody is told of. SQLite waits for the disk on the serving thread, so here it does
 * not wait. Its log is in order: the next ordinary commit puts this one on the disk too.
 */
export function sliceTransaction(database: Database, work: (inside: Database) => Promise<unknown>): Promise<unknown> {
  const { queries, engine } = database;
  if (engine !== 'sqlite') return transaction(database, work);
  // Holding the one connection keeps every other write out until the setting is back.
  return queries.connection().execute(async (held) => {
    await sql`pragma synchronous = normal`.execute(held);
    try {
      return await transaction({ queries: held, engine }, work);
    } finally {
      await sql`pragma synchronous = full`.execute(held);
    }
  });
}
