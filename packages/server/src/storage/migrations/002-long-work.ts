import { sql } from 'kysely';
import type { Database } from '../tables.ts';

/** Stands for the authors of definitions from schema 1, which did not record them. */
const EARLIER_AUTHOR = 'system.Schema1';

/** Gives each model its trust, and keeps a private definition within reach of the models that may embed it today. */
async function recordTrust({ queries }: Database): Promise<void> {
  const { rows } = await sql<{ id: string; permissions: string }>`select id, permissions from models`.execute(queries);
  for (const { id, permissions } of rows) {
    const grants = JSON.parse(permissions) as Record<string, string[]>;
    const editors = Object.keys(grants).filter((identifier) => grants[identifier]?.includes('update_definition'));
    const signedIn = editors.some((identifier) => identifier !== 'system.Everyone') ? ['system.Authenticated'] : [];
    const readers = [...new Set([...editors, ...signedIn, 'system.Everyone', EARLIER_AUTHOR])];
    await sql`update models set trust = ${JSON.stringify({ readers, origins: [] })} where id = ${id}`.execute(queries);
    if (grants['system.Everyone']?.includes('read_definition')) continue;
    await sql`insert into former_definitions (model_id, position, readers, trust, definition_hash, definition)
      select id, 1, ${JSON.stringify([EARLIER_AUTHOR])}, trust, definition_hash, definition
      from models where id = ${id}`.execute(queries);
  }
}

export async function longWork(database: Database): Promise<void> {
  const statements = [
    'alter table tokens add column revoked integer not null default 0',
    'alter table idempotency_keys add column body_digest text',
    'alter table idempotency_keys add column collection bigint',
    'alter table idempotency_keys add column version text',
    "alter table models add column origin text not null default ''",
    "alter table models add column trust text not null default ''",
    'create index models_by_collection on models (collection)',
    `create table former_definitions (
      model_id text not null, position integer not null, readers text not null, trust text not null,
      definition_hash text not null, definition text not null, primary key (model_id, position))`,
    'alter table retired_collections add column purging integer not null default 0',
    'create table reindex_jobs (collection bigint primary key, run text not null, position bigint not null)',
    // Search text is folded further than it was, so every record is indexed again.
    "insert into reindex_jobs (collection, run, position) select collection, 'schema 2', 0 from models",
  ];
  for (const statement of statements) await sql.raw(statement).execute(database.queries);
  await recordTrust(database);
}
