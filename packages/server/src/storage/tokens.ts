import { randomBytes } from 'node:crypto';
import type { Database } from './tables.ts';

export async function findToken({ queries }: Database, id: string): Promise<string | undefined> {
  if (!/^[\da-f]{64}$/.test(id)) return undefined;
  return (await queries.selectFrom('tokens').select('token').where('id', '=', id).executeTakeFirst())?.token;
}

/** Says whether the token is new. */
export async function saveToken({ queries }: Database, id: string, token: string): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await queries
    .insertInto('tokens')
    .values({ id, token })
    .onConflict((taken) => taken.doNothing())
    .executeTakeFirstOrThrow();
  return Boolean(numInsertedOrUpdatedRows);
}

export async function deleteToken({ queries }: Database, id: string): Promise<void> {
  await queries.deleteFrom('tokens').where('id', '=', id).execute();
}

/** Made at first start, and the same for every instance. */
export async function loadSecret({ queries }: Database): Promise<string> {
  const name = 'passphrase_secret';
  await queries
    .insertInto('settings')
    .values({ name, value: randomBytes(32).toString('hex') })
    .onConflict((taken) => taken.doNothing())
    .execute();
  return (await queries.selectFrom('settings').select('value').where('name', '=', name).executeTakeFirstOrThrow())
    .value;
}
