// A backup replaces the last copy, so that must be an older state of the same database and nothing more.
import { existsSync } from 'node:fs';
import type { DatabaseSync } from 'node:sqlite';
import { attempt } from '@formwork/spec/internal';
import { connectSqlite } from '../../storage/sqlite.ts';
import { SECRET_SETTING } from '../../storage/tokens.ts';

/** In a copy's `settings`: when it was taken. */
export const TAKEN_AT = 'backed_up_at';

const SQLITE_BUSY = 5;

/** A copy that is too damaged to say has nothing to lose. */
const settingOf = (database: DatabaseSync, name: string): unknown =>
  attempt(() => database.prepare('select value from settings where name = ?').get(name)?.value);

/** Only the last connection can leave WAL mode. That also folds in the log of a server that crashed on it. */
function isInUse(copy: DatabaseSync): boolean {
  try {
    copy.exec('pragma busy_timeout = 0; pragma journal_mode = delete');
    return false;
  } catch (error) {
    return (error as { errcode?: number }).errcode === SQLITE_BUSY;
  }
}

function whyIrreplaceable(copy: DatabaseSync, live: DatabaseSync): string | undefined {
  if (isInUse(copy)) return 'is in use by a server';
  const secret = settingOf(copy, SECRET_SETTING);
  if (secret && secret !== settingOf(live, SECRET_SETTING)) return 'is the backup of another database';
  const newer = 'select 1 from records where updated > ? limit 1';
  const isWritten = attempt(() => copy.prepare(newer).get(Number(settingOf(copy, TAKEN_AT))));
  return isWritten ? 'has records that were written after it was copied' : undefined;
}

export async function assertReplaceable(target: string, live: DatabaseSync): Promise<void> {
  if (!existsSync(target)) return;
  const copy = await connectSqlite(target);
  const reason = whyIrreplaceable(copy, live);
  copy.close();
  if (reason) throw new Error(`${target} ${reason}. Name another folder`);
}
