import { sql } from 'kysely';
import type { Database } from '../tables.ts';

export async function secretsAndTwins({ queries }: Database): Promise<void> {
  const statements = [
    // Search text held the fields that are computed from a password, so those models are indexed again.
    `insert into reindex_jobs (collection, run, position)
      select collection, 'schema 5', 0 from models where definition like '%"compute"%'
      on conflict (collection) do update set run = 'schema 5', position = 0`,
    // Finds the ids that differ only in letter case. It is empty while the server chooses the ids.
    'create index records_by_lower_id on records (collection, lower(id)) where id <> lower(id)',
  ];
  for (const statement of statements) await sql.raw(statement).execute(queries);
}
