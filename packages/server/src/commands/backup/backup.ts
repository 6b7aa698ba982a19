// Files are only ever added to a backup until its new database is in place, so the last good copy stays whole.
import { open, rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { DatabaseSync } from 'node:sqlite';
import { formatBytes } from '@formwork/spec/internal';
import { syncFolder } from '../../byte-stores/folder-store.ts';
import { SWEEP_PAUSE } from '../../storage/files.ts';
import { assertSqliteExists, engineOf } from '../../storage/open.ts';
import { connectSqlite } from '../../storage/sqlite.ts';
import { readArguments } from '../arguments.ts';
import { claimFolder, DATABASE_NAME } from './backup-folder.ts';
import { copyFiles, type ListedFile, removeOthers } from './copy-files.ts';
import { assertReplaceable, TAKEN_AT } from './last-copy.ts';

/** It is renewed as the work goes on. After a crash, the sweep starts again by itself. */
const PAUSE_MS = 30 * 60_000;
const RENEWAL_MS = 60_000;
/** A server of release 0.2.0 does not pause its sweep, so a file may go between the snapshot and its copy. */
const ATTEMPTS = 3;
const MAX_LISTED = 20;
const SET = 'insert or replace into settings (name, value) values (?, ?)';
const SEE_MANUAL = 'See “Backup” in docs/running.md';

/** Keeps the server from removing any file's bytes, until the function that this gives is called. */
function pauseSweep(live: DatabaseSync): () => void {
  const set = live.prepare(SET);
  function pauseFor(milliseconds: number): void {
    try {
      set.run(SWEEP_PAUSE, String(Date.now() + milliseconds));
    } catch {
      // A full or read-only disk is when a backup is needed most, and its sweep cannot run either.
    }
  }
  pauseFor(PAUSE_MS);
  const renewals = setInterval(() => pauseFor(PAUSE_MS), RENEWAL_MS);
  return () => {
    clearInterval(renewals);
    pauseFor(0);
  };
}

/** Copies the database as it is at one moment, and gives the files that this copy knows. */
async function snapshot(live: DatabaseSync, path: string): Promise<ListedFile[]> {
  for (const suffix of ['', '-journal', '-wal', '-shm']) await rm(path + suffix, { force: true });
  const file = await open(path, 'wx', 0o600);
  try {
    // Not `.backup`, which never ends under steady writes.
    live.prepare('vacuum into ?').run(path);
    const copy = await connectSqlite(path);
    try {
      copy.prepare('delete from settings where name = ?').run(SWEEP_PAUSE);
      copy.prepare(SET).run(TAKEN_AT, String(Date.now()));
      const verdict = copy.prepare('pragma quick_check(1)').get()?.quick_check;
      if (verdict !== 'ok') throw new Error(`The copy of the database is damaged: ${String(verdict)}`);
      // Release 0.1.0 had no files.
      if (!copy.prepare("select 1 from sqlite_master where name = 'files'").get()) return [];
      const list =
        "select id, size, model_id as model, record_id as record from files where state in ('held', 'waiting')";
      return copy.prepare(list).all() as unknown as ListedFile[];
    } finally {
      copy.close();
      await file.sync();
    }
  } finally {
    await file.close();
  }
}

function lostFiles(lost: ListedFile[], store: string): Error {
  const lines = lost
    .slice(0, MAX_LISTED)
    .map(({ id, model, record }) => `  ${id}, of the record “${record}” in “${model}”`);
  const more = lost.length > MAX_LISTED ? [`  and ${lost.length - MAX_LISTED} more`] : [];
  const advice = 'Check FORMWORK_FILES. Put back a file that is lost, or clear it from its record';
  return new Error([`${store} lacks these files, or a part of them:`, ...lines, ...more, advice].join('\n'));
}

/** `lost` are the files that the store has lost, and that the copy has from an earlier backup. */
async function copyAll(
  database: string,
  store: string,
  folder: string,
): Promise<Record<'files' | 'lost', ListedFile[]>> {
  const [target, next] = [join(folder, DATABASE_NAME), join(folder, `${DATABASE_NAME}.part`)];
  const live = await connectSqlite(database);
  const resumeSweep = pauseSweep(live);
  try {
    await assertReplaceable(target, live);
    for (let attempt = 1; ; attempt++) {
      const files = await snapshot(live, next);
      const missing = await copyFiles(files, store, `${target}-files`);
      const lost = missing.filter(({ record }) => record !== null);
      if (lost.length > 0 && attempt < ATTEMPTS) continue;
      if (lost.some(({ isCopied }) => !isCopied)) throw lostFiles(lost, store);
      await rename(next, target);
      await syncFolder(folder);
      await removeOthers(files, `${target}-files`);
      return { files, lost };
    }
  } finally {
    resumeSweep();
    live.close();
    await rm(next, { force: true });
  }
}

export async function backup(args: string[]): Promise<void> {
  const { words, config } = readArguments('backup', ['FOLDER'], args);
  const { database, files: store = `${database}-files` } = config;
  if (engineOf(database) === 'postgres')
    throw new Error(`Back PostgreSQL up with pg_dump, and its files with rclone. ${SEE_MANUAL}`);
  if (/^s3:\/\//i.test(store))
    throw new Error(`With files in S3, copy those with rclone, and the database with sqlite3. ${SEE_MANUAL}`);
  await assertSqliteExists(database);

  const folder = resolve(words[0] ?? '');
  const release = await claimFolder(folder, { database, store });
  const { files, lost } = await copyAll(database, store, folder)
    .catch((error: Error) => {
      throw new Error(`${error.message}\nThe backup failed. Any earlier one in ${folder} is as it was.`, {
        cause: error,
      });
    })
    .finally(release);
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  const count = `${files.length} ${files.length === 1 ? 'file' : 'files'}`;
  console.log(`Backed up to ${join(folder, DATABASE_NAME)}, with ${count} (${formatBytes(bytes, 'en')}).`);
  if (lost.length > 0) throw new Error(`${lostFiles(lost, store).message}. The backup still has them.`);
}
