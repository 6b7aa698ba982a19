export const PERMISSIONS = [
  'create_record',
  'delete_all_records',
  'delete_model',
  'delete_own_records',
  'read_all_records',
  'read_definition',
  'read_own_records',
  'read_permissions',
  'update_all_records',
  'update_definition',
  'update_own_records',
  'update_permissions',
] as const;

export type ModelPermission = (typeof PERMISSIONS)[number];
/** Sorted permissions, by credentials id, `system.Authenticated` or `system.Everyone`. */
export type Grants = Record<string, ModelPermission[]>;

export const EVERYONE = 'system.Everyone';
export const AUTHENTICATED = 'system.Authenticated';

/** Whoever sent a request. An anonymous caller has no token, and is `system.Everyone`. */
export interface Caller {
  id: string;
  token?: string;
}

export const ANONYMOUS: Caller = { id: EVERYONE };

export function canonicalIdentifier(identifier: string): string {
  const lower = identifier.toLowerCase();
  return [EVERYONE, AUTHENTICATED].find((name) => [lower, `system.${lower}`].includes(name.toLowerCase())) ?? lower;
}

export const identifiersOf = ({ id, token }: Caller): string[] => (token ? [id, AUTHENTICATED, EVERYONE] : [EVERYONE]);

/** A record written anonymously belongs to everyone, so it is among every caller's own. */
export const authorNamesOf = ({ id }: Caller): string[] => [...new Set([id, EVERYONE])];

export function holds(caller: Caller, grants: Grants, permission: ModelPermission): boolean {
  return identifiersOf(caller).some((identifier) => grants[identifier]?.includes(permission));
}

/** Everyone could lock everyone out of a model that nobody owns, so they do not get `update_permissions`. */
export const creatorGrants = ({ id, token }: Caller): Grants => ({
  [id]: PERMISSIONS.filter((permission) => token !== undefined || permission !== 'update_permissions'),
});
