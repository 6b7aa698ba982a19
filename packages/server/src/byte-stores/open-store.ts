import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Config } from '../config.ts';
import { newId } from '../storage/ids.ts';
import type { ByteStore } from './byte-store.ts';
import { folderStore } from './folder-store.ts';
import { s3Store } from './s3-store.ts';

const schemeOf = (address: string): string | undefined => /^([a-z][\w+]+):\/\//i.exec(address)?.[1]?.toLowerCase();

/** PostgreSQL has no default: its instances may be on several machines, where a folder would lose files. */
export function openStore({ files, s3, database }: Config): ByteStore | undefined {
  if (files) {
    const scheme = schemeOf(files);
    if (scheme && scheme !== 's3') throw new Error(`FORMWORK_FILES must be a folder or s3://…, not ${scheme}://…`);
    return scheme ? s3Store(files, s3) : folderStore(files);
  }
  if (schemeOf(database)) return undefined;
  if (database !== ':memory:') return folderStore(`${database}-files`);
  const folder = join(tmpdir(), `formwork-files-${newId()}`);
  return { ...folderStore(folder), close: () => rm(folder, { recursive: true, force: true }) };
}
