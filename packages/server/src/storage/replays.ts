// What must be remembered, by every instance, so that a request sent twice acts once.
import type { Database } from './tables.ts';

/** Well past the minute of clock skew that Hawk allows on either side. */
const NONCE_LIFE_MS = 10 * 60_000;
/** Long enough for an answer that waited on a phone with no signal. */
const KEY_LIFE_MS = 30 * 24 * 3_600_000;

/** Says whether the nonce was fresh. */
export async function claimNonce({ queries }: Database, digest: string): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await queries
    .insertInto('nonces')
    .values({ digest, expires: Date.now() + NONCE_LIFE_MS })
    .onConflict((taken) => taken.doNothing())
    .executeTakeFirstOrThrow();
  return Boolean(numInsertedOrUpdatedRows);
}

export async function findCreatedId({ queries }: Database, digest: string): Promise<string | undefined> {
  return (
    await queries.selectFrom('idempotency_keys').select('created_id').where('digest', '=', digest).executeTakeFirst()
  )?.created_id;
}

/** Call it in the transaction that creates the thing. If the key is taken, that fails as a lost race. */
export async function rememberCreatedId({ queries }: Database, digest: string | undefined, id: string): Promise<void> {
  if (digest)
    await queries
      .insertInto('idempotency_keys')
      .values({ digest, created_id: id, expires: Date.now() + KEY_LIFE_MS })
      .execute();
}

export async function forgetExpired({ queries }: Database): Promise<void> {
  await queries.deleteFrom('nonces').where('expires', '<', Date.now()).execute();
  await queries.deleteFrom('idempotency_keys').where('expires', '<', Date.now()).execute();
}
