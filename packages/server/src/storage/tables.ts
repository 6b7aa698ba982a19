import type { Generated, Kysely } from 'kysely';

// Users' text is stored as JSON in text columns: its escapes keep NUL and lone surrogates, which PostgreSQL refuses.
export interface Tables {
  schema_migrations: { version: number };
  settings: { name: string; value: string };
  tokens: { id: string; token: string };
  nonces: { digest: string; expires: number };
  idempotency_keys: { digest: string; created_id: string; expires: number };
  models: {
    id: string;
    definition: string;
    definition_hash: string;
    summary: string;
    permissions: string;
    /** Records belong to a collection, so that all of them can be replaced in one small write. */
    collection: number;
    /** Changes with any of the above. */
    version: string;
  };
  retired_collections: { collection: number; since: number };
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
  };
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

/** Keeps a statement under both engines' limits on parameters. */
export function* batches<Item>(items: readonly Item[], size = 1000): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
