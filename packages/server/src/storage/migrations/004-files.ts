import { sql } from 'kysely';
import type { Database } from '../tables.ts';

export async function files({ queries }: Database): Promise<void> {
  const statements = [
    `create table files (
      id text primary key, state text not null, model_id text not null, uploader text not null, address text,
      collection bigint, record_id text, expires bigint, size bigint not null, type text not null, name text not null)`,
    'create index files_by_record on files (collection, record_id) where collection is not null',
    'create index files_by_address on files (address, size) where address is not null',
    'create index files_by_expiry on files (expires) where expires is not null',
    'create table file_usage (bytes bigint not null)',
    'insert into file_usage (bytes) values (0)',
  ];
  for (const statement of statements) await sql.raw(statement).execute(queries);
}
