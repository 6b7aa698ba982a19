import type { FastifyBaseLogger } from 'fastify';
import { someHeldFiles } from '../storage/files.ts';
import type { Database } from '../storage/tables.ts';
import { type ByteStore, readWhole, StoreFailure } from './byte-store.ts';
import { ScratchFile } from './scratch-file.ts';

/** A folder that the first upload has yet to make is not missing. */
export async function assertStoreIsThere(database: Database, store: ByteStore | undefined): Promise<void> {
  const reason = await store?.whyAbsent?.();
  if (reason && (await someHeldFiles(database)).length > 0) throw new StoreFailure(new Error(reason));
}

async function checkStore(database: Database, store: ByteStore): Promise<void> {
  await store.verify?.();
  await assertStoreIsThere(database, store);
  const sample = await someHeldFiles(database);
  for (const file of sample) {
    const stored = await readWhole(store, file);
    if (stored) return stored.close();
  }
  if (sample.length > 0)
    throw new StoreFailure(new Error('The store lacks the files that records name. Check FORMWORK_FILES'));
}

/** A wrong setting stops the server. What may pass is only logged, since records can be served meanwhile. */
export async function checkAtStart(
  database: Database,
  store: ByteStore | undefined,
  log: FastifyBaseLogger,
): Promise<void> {
  await ScratchFile.open().then(
    (file) => file.close(),
    (error: Error) => log.error({ reason: error.message }, 'large workbooks and uploads to S3 will fail'),
  );
  try {
    if (store) await checkStore(database, store);
  } catch (error) {
    if (!(error instanceof StoreFailure)) throw error;
    log.error({ reason: error.message }, 'the file store failed');
  }
}
