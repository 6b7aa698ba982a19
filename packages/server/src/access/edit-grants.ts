import { isRecord } from '@formwork/spec/internal';
import { ErrorList, HttpError } from '../protocol/errors.ts';
import type { Database } from '../storage/tables.ts';
import { findToken } from '../storage/tokens.ts';
import { AUTHENTICATED, canonicalIdentifier, EVERYONE, type Grants, PERMISSIONS } from '../protocol/permissions.ts';

const MAX_IDENTIFIERS = 1000;

/** Applies `{identifier: ['name', '+name', '-name', 'ALL']}` in order, and gives the grants that result. */
export async function editGrants(database: Database, before: Grants, edits: unknown, prefix = ''): Promise<Grants> {
  const errors = new ErrorList();
  const refuse = (name: string, description: string): void => errors.add({ location: 'body', name, description });
  if (!isRecord(edits) || Object.keys(edits).length > MAX_IDENTIFIERS) {
    const description = `Permissions must be an object of at most ${MAX_IDENTIFIERS} lists, by identifier`;
    throw HttpError.of(400, 'body', 'permissions', description);
  }

  const after = new Map(Object.entries(before));
  for (const [written, entries] of Object.entries(edits)) {
    const identifier = canonicalIdentifier(written);
    const name = prefix + written;
    // An id whose token has been deleted can still be taken off the list.
    const isKnown =
      [EVERYONE, AUTHENTICATED].includes(identifier) ||
      after.has(identifier) ||
      (await findToken(database, identifier));
    if (!isKnown) refuse(name, `“${written}” is not a credentials id, Authenticated or Everyone`);
    if (!Array.isArray(entries)) refuse(name, 'Permissions must be given as a list');

    let held = after.get(identifier) ?? [];
    for (const entry of Array.isArray(entries) ? (entries as unknown[]) : []) {
      if (errors.isCut) break;
      const [, sign, word] = /^([+-]?)(.*)$/s.exec(typeof entry === 'string' ? entry.toLowerCase() : '') ?? [];
      const named = PERMISSIONS.filter((permission) => word === 'all' || word === permission);
      if (named.length === 0) refuse(name, `${JSON.stringify(entry)} is not a permission`);
      const had = held;
      held = PERMISSIONS.filter((permission) => (named.includes(permission) ? sign !== '-' : had.includes(permission)));
    }
    after.set(identifier, held);
  }
  if (errors.entries.length > 0) throw new HttpError(400, errors);
  return Object.fromEntries([...after].filter(([, held]) => held.length > 0));
}
