import { existsSync, realpathSync, statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { connectSqlite } from '../../storage/sqlite.ts';

export const DATABASE_NAME = 'formwork.sqlite';
/** It tells a backup from a server's own folder, and is locked while a backup runs. */
const MARK_NAME = '.formwork-backup';

const trueNameOf = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

/** Makes sure that nothing in use is overwritten or removed. Gives the function that lets the folder go. */
export async function claimFolder(folder: string, live: { database: string; store: string }): Promise<() => void> {
  const [target, mark] = [join(folder, DATABASE_NAME), join(folder, MARK_NAME)];
  const [copies, store] = [`${trueNameOf(`${target}-files`)}${sep}`, `${trueNameOf(live.store)}${sep}`];
  if (trueNameOf(target) === trueNameOf(live.database) || copies.startsWith(store) || store.startsWith(copies))
    throw new Error(`${folder} holds the server’s own data. Name another folder`);
  if (!existsSync(mark) && (existsSync(target) || existsSync(copies)))
    throw new Error(`${target} is not a backup that this command made. Name another folder`);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
    throw new Error(`${folder} is not a folder`);

  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(mark, '', { flag: 'a', mode: 0o600 });
  // SQLite's lock, since the system frees it however this process ends.
  const lock = await connectSqlite(mark);
  try {
    lock.exec('pragma busy_timeout = 0; pragma journal_mode = off; begin exclusive');
  } catch (error) {
    lock.close();
    throw new Error(`Another backup to ${folder} is running`, { cause: error });
  }
  return () => lock.close();
}
