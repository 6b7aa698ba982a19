import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, posix, resolve } from 'node:path';
import { JsonError, readJson } from '@formwork/spec';
import { isRecord } from '@formwork/spec/internal';
import { readYaml } from '@formwork/spec/yaml';

export function isJson(bytes: Uint8Array): boolean {
  try {
    readJson(bytes, { round: true });
    return true;
  } catch {
    return false;
  }
}

/** JSON or, where the file's name or its text says so, YAML. */
export function readData(file: string, bytes: Uint8Array, options?: { round: boolean }): unknown {
  try {
    return readJson(bytes, options);
  } catch (error) {
    if (/\.ya?ml$/i.test(file) || (error instanceof JsonError && error.looksLikeYaml)) return readYaml(bytes, options);
    throw error;
  }
}

function readSibling(path: string): unknown {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  try {
    return readData(path, readFileSync(path), { round: true });
  } catch (error) {
    throw new Error(`${basename(path)}: ${(error as Error).message}`, { cause: error });
  }
}

/** Finds the documents that the schema in `file` refers to, on this machine only. */
export function siblingsOf(file: string): (address: string) => unknown {
  return (address) => {
    if (!URL.canParse(address)) return readSibling(resolve(dirname(file), address));
    // A full address may be that of a file beside the schema, unless that file's $id says otherwise.
    const { pathname } = new URL(address);
    const name = posix.basename(pathname);
    if (name === basename(file)) return undefined;
    const document = readSibling(resolve(dirname(file), name));
    const id = isRecord(document) ? document.$id : undefined;
    return typeof id !== 'string' || URL.parse(id, address)?.pathname === pathname ? document : undefined;
  };
}
