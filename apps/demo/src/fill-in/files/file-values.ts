import type { FileValue, Path } from '@formwork/spec';
import { isObject } from '../paths.ts';

const LOCAL = 'local-';

/** For a file that the server does not have yet. `randomUUID` is missing on a page that is not served over HTTPS. */
export const newLocalId = (): string => LOCAL + crypto.getRandomValues(new Uint32Array(4)).join('-');
export const isLocal = (id: string): boolean => id.startsWith(LOCAL);

const isFile = (value: unknown): value is FileValue =>
  isObject(value) && typeof value.id === 'string' && typeof value.name === 'string' && typeof value.size === 'number';

/** By their shape, since the definition may have changed, or embed others. */
export function filesIn(value: unknown, path: Path = []): { path: Path; file: FileValue }[] {
  if (isFile(value)) return [{ path, file: value }];
  if (Array.isArray(value)) return value.flatMap((row, index) => filesIn(row, [...path, index]));
  return isObject(value) ? Object.entries(value).flatMap(([key, part]) => filesIn(part, [...path, key])) : [];
}

export const fileIdsIn = (value: unknown): string[] => filesIn(value).map(({ file }) => file.id);
