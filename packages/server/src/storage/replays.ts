// What must be remembered, by every instance, so that a request sent twice acts once.
import { digest as digestOf } from './ids.ts';
import { yieldToEventLoop, ROWS_AT_ONCE } from './slices.ts';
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

/** What the first request with an idempotency key made. */
export interface Creation {
  id: string;
  /** The collection that a record went into. */
  collection?: number;
  version?: string;
}

export interface UsedKey extends Creation {
  bodyDigest: string | undefined;
}

export async function findUsedKey({ queries }: Database, digest: string): Promise<UsedKey | undefined> {
  const row = await queries.selectFrom('idempotency_keys').selectAll().where('digest', '=', digest).executeTakeFirst();
  return (
    row && {
      id: row.created_id,
      collection: row.collection ?? undefined,
      version: row.version ?? undefined,
      bodyDigest: row.body_digest ?? undefined,
    }
  );
}

/**
 * Call it in the transaction that creates the thing. `lapsed` is an earlier use that no longer counts. If another
 * request has taken the key meanwhile, this fails as a lost race.
 */
export async function claimKey({ queries }: Database, digest: string, use: UsedKey, lapsed?: UsedKey): Promise<void> {
  if (lapsed)
    await queries
      .deleteFrom('idempotency_keys')
      .where('digest', '=', digest)
      .where('created_id', '=', lapsed.id)
      .execute();
  const { id, bodyDigest, collection, version } = use;
  await queries
    .insertInto('idempotency_keys')
    .values({ digest, created_id: id, body_digest: bodyDigest, collection, version, expires: Date.now() + KEY_LIFE_MS })
    .execute();
}

/** It has a row among the keys, and so outlives the key that made the record. No key's digest begins like this. */
const deletionOf = (collection: number, id: string): string => `deleted ${digestOf(String(collection), id)}`;

/** Call it in the transaction that deletes one record. */
export async function noteDeletion({ queries }: Database, collection: number, id: string): Promise<void> {
  const expires = Date.now() + KEY_LIFE_MS;
  await queries
    .insertInto('idempotency_keys')
    .values({ digest: deletionOf(collection, id), created_id: id, expires })
    .onConflict((noted) => noted.column('digest').doUpdateSet({ expires }))
    .execute();
}

export async function wasDeleted(database: Database, collection: number, id: string): Promise<boolean> {
  return (await findUsedKey(database, deletionOf(collection, id))) !== undefined;
}

export async function forgetExpired({ queries }: Database, signal: AbortSignal): Promise<void> {
  for (const table of ['nonces', 'idempotency_keys'] as const) {
    const expired = queries.selectFrom(table).select('digest').where('expires', '<', Date.now()).limit(ROWS_AT_ONCE);
    while (!signal.aborted) {
      const { numDeletedRows } = await queries
        .deleteFrom(table)
        .where('digest', 'in', expired)
        .executeTakeFirstOrThrow();
      if (numDeletedRows < ROWS_AT_ONCE) break;
      await yieldToEventLoop();
    }
  }
}
