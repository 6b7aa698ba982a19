import type { ModelPermission } from '../protocol/permissions.ts';

export type ServerPermission = 'create_model' | 'create_token' | 'manage_tokens';

/**
 * `credentials`: the caller signed in. `self`: the path names the caller's own credentials. On one record, or its
 * file, an `own` permission counts only for its authors. A file that no record has taken is for its `uploader` alone.
 */
export type Requirement = ModelPermission | ServerPermission | 'credentials' | 'self' | 'uploader';

/** All of these. A nested list is any one of its members. */
export type Needs = readonly (Requirement | readonly Requirement[])[];

export interface Access {
  needs: Needs;
  /** What is needed instead when the path names something that does not exist yet. Without this, that is a 404. */
  toCreate?: Needs;
}

const READ = ['read_all_records', 'read_own_records'] as const;
const UPDATE = ['update_all_records', 'update_own_records'] as const;

/** What each route needs. */
export const ACCESS = {
  hello: { needs: [] },
  get_health: { needs: [] },
  get_fields: { needs: [] },
  get_openapi: { needs: [] },
  get_docs: { needs: [] },
  get_spore: { needs: [] },

  post_tokens: { needs: [['create_token', 'manage_tokens']] },
  get_token: { needs: ['credentials'] },
  delete_token: { needs: [['manage_tokens', 'self']] },

  get_models: { needs: [] },
  post_models: { needs: ['create_model'] },
  put_model: {
    needs: ['create_model', 'update_definition', 'update_permissions', 'delete_model', 'delete_all_records'],
    toCreate: ['create_model'],
  },
  get_model: { needs: ['read_definition', 'read_permissions', READ] },
  delete_model: { needs: ['delete_model', 'delete_all_records'] },
  get_definition: { needs: ['read_definition'] },
  put_definition: { needs: ['update_definition'], toCreate: ['create_model'] },
  get_schema: { needs: ['read_definition'] },
  get_permissions: { needs: ['read_permissions'] },
  put_permissions: { needs: ['update_permissions'] },
  patch_permissions: { needs: ['update_permissions'] },

  get_search: { needs: [] },
  post_search: { needs: [] },
  get_records: { needs: [READ] },
  get_counts: { needs: [READ] },
  get_receipt: { needs: [] },
  post_records: { needs: ['create_record'] },
  delete_records: { needs: ['delete_all_records'] },
  get_record: { needs: [READ] },
  put_record: { needs: [UPDATE], toCreate: ['create_record'] },
  patch_record: { needs: [UPDATE] },
  delete_record: { needs: [['delete_all_records', 'delete_own_records']] },

  post_files: { needs: [['create_record', ...UPDATE]] },
  get_files: { needs: [READ] },
  get_file: { needs: [[...READ, 'uploader']] },
  delete_file: { needs: ['uploader'] },
} as const satisfies Record<string, Access>;

export type RouteId = keyof typeof ACCESS;

export const describeNeeds = (needs: Needs): string =>
  needs
    .map((need) => (typeof need === 'string' ? need : needs.length > 1 ? `(${need.join(' or ')})` : need.join(' or ')))
    .join(' and ');
