export type Permission =
  | `${'read' | 'update'}_${'definition' | 'permissions'}`
  | 'delete_model'
  | 'create_record'
  | `${'read' | 'update' | 'delete'}_${'all' | 'own'}_records`;

/** By credentials id, `system.Authenticated` or `system.Everyone`. */
export type Permissions = Record<string, Permission[]>;

/** By credentials id, `Authenticated` or `Everyone`. `-name` removes, and `ALL` stands for every permission. */
export type PermissionEdits = Readonly<Record<string, readonly `${'' | '+' | '-'}${Permission | 'ALL'}`[]>>;

const POLL = ['read_definition', 'create_record'] as const;

/** What everyone may do in the three usual set-ups. */
export const presets: Record<'poll' | 'pad' | 'privateList', { readonly Everyone: readonly Permission[] }> = {
  poll: { Everyone: POLL },
  pad: { Everyone: [...POLL, 'read_all_records', 'update_all_records', 'delete_all_records'] },
  privateList: { Everyone: [...POLL, 'read_own_records', 'update_own_records', 'delete_own_records'] },
};
