import { hash, randomInt, randomUUID } from 'node:crypto';
import { isRecord } from '@formwork/spec/internal';

/** 32 hex digits, as Daybed's ids are. */
export const newId = (): string => randomUUID().replaceAll('-', '');

export const newCollection = (): number => randomInt(1, 2 ** 47);

/** A short key for text of any length or content. */
export const digest = (...parts: string[]): string => hash('sha256', JSON.stringify(parts), 'base64url');

/** The same text for values that differ only in the order of their keys. */
export const canonicalJson = (value: unknown): string =>
  JSON.stringify(value ?? null, (_key, part: unknown) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).toSorted(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

export const ID_RULE = 'An id has 1 to 200 characters, with no control characters or slashes, and is not only dots';

export const isId = (id: unknown): id is string =>
  typeof id === 'string' && /^[^\p{Cc}\p{Surrogate}/]{1,200}$/u.test(id) && !/^\.+$/.test(id);
