import { copyFileSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import pg from 'pg';

const fixture = (name) => join(import.meta.dirname, '../storage/fixtures', name);
const engineOf = (address) => (address.startsWith('postgres://') ? 'postgres' : 'sqlite');

/** Runs SQL behind the server's back. On PostgreSQL, it gives a single statement's rows. */
export async function runSql(address, text) {
  if (engineOf(address) === 'sqlite') {
    const database = new DatabaseSync(address);
    database.exec(text);
    return database.close();
  }
  const client = new pg.Client(address);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** Fills an empty database and a folder of `files` as a release left them, and gives the tokens and ids that it issued. */
export async function restoreRelease(version, address, files) {
  const engine = engineOf(address);
  const stored = fixture(`release-${version}.${engine === 'sqlite' ? 'sqlite' : 'sql'}-files`);
  if (files && existsSync(stored)) cpSync(stored, files, { recursive: true });
  if (engine === 'sqlite') copyFileSync(fixture(`release-${version}.sqlite`), address);
  else await runSql(address, readFileSync(fixture(`release-${version}.sql`), 'utf8'));
  // As if it had been written lately, in whatever year this runs.
  for (const table of ['idempotency_keys', ...(existsSync(stored) ? ['files'] : [])])
    await runSql(address, `update ${table} set expires = ${Date.now() + 24 * 3_600_000} where expires is not null`);
  return JSON.parse(readFileSync(fixture(`release-${version}.json`), 'utf8'))[engine];
}
