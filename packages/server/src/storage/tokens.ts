import { randomBytes } from 'node:crypto';
import { type Database, transaction } from './tables.ts';

export async function findToken({ queries }: Database, id: string): Promise<string | undefined> {
  if (!/^[\da-f]{64}$/.test(id)) return undefined;
  const query = queries.selectFrom('tokens').select('token').where('id', '=', id).where('revoked', '=', 0);
  return (await query.executeTakeFirst())?.token;
}

export async function isRevoked({ queries }: Database, id: string): Promise<boolean> {
  const row = await queries.selectFrom('tokens').select('revoked').where('id', '=', id).executeTakeFirst();
  return row?.revoked === 1;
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

export async function revokeToken({ queries }: Database, id: string): Promise<void> {
  await queries.updateTable('tokens').set({ token: '', revoked: 1 }).where('id', '=', id).execute();
}

export const SECRET_SETTING = 'passphrase_secret';

/** Made at first start, and the same for every instance. */
export function loadSecret(database: Database): Promise<string> {
  const name = SECRET_SETTING;
  return transaction(database, async ({ queries }) => {
    await queries
      .insertInto('settings')
      .values({ name, value: randomBytes(32).toString('hex') })
      .onConflict((taken) => taken.doNothing())
      .execute();
    const row = await queries.selectFrom('settings').select('value').where('name', '=', name).executeTakeFirstOrThrow();
    return row.value;
  });
}
