import { sql } from 'kysely';
import type { Database } from '../tables.ts';

export async function initial({ queries, engine }: Database): Promise<void> {
  const isSqlite = engine === 'sqlite';
  const sequence = isSqlite ? 'integer primary key autoincrement' : 'bigint generated always as identity primary key';
  const keyedOnly = isSqlite ? ' without rowid' : '';
  const statements = [
    'create table settings (name text primary key, value text not null)',
    'create table tokens (id text primary key, token text not null)',
    'create table nonces (digest text primary key, expires bigint not null)',
    'create index nonces_by_expiry on nonces (expires)',
    'create table idempotency_keys (digest text primary key, created_id text not null, expires bigint not null)',
    'create index idempotency_keys_by_expiry on idempotency_keys (expires)',
    `create table models (
      id text primary key, version text not null, collection bigint not null, definition_hash text not null,
      permissions text not null, summary text not null, definition text not null)`,
    'create table retired_collections (collection bigint primary key, since bigint not null)',
    `create table records (
      seq ${sequence}, collection bigint not null, id text not null, version text not null,
      west double precision, south double precision, east double precision, north double precision,
      search text not null, data text not null)`,
    'create unique index records_by_id on records (collection, id)',
    'create index records_in_order on records (collection, seq)',
    `create table record_authors (
      collection bigint not null, author text not null, seq bigint not null,
      primary key (collection, author, seq))${keyedOnly}`,
    'create index record_authors_by_record on record_authors (seq)',
    `create table record_cells (
      collection bigint not null, cell bigint not null, seq bigint not null,
      primary key (collection, cell, seq))${keyedOnly}`,
    'create index record_cells_by_record on record_cells (seq)',
  ];
  for (const statement of statements) await sql.raw(statement).execute(queries);
}
