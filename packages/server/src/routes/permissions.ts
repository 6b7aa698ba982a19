import { editGrants } from '../access/edit-grants.ts';
import { type Grants, holds } from '../protocol/permissions.ts';
import { etag } from '../http/preconditions.ts';
import type { Change, ModelCall, Route } from '../http/route.ts';
import { canonicalJson, digest } from '../storage/ids.ts';
import { updateModel } from '../storage/models.ts';
import { GRANT_EDITS, GRANTS } from '../http/schemas.ts';

const shared = { path: '/models/{model_id}/permissions', tag: 'Permissions', output: GRANTS };

const versionOf = (permissions: Grants): string => digest(canonicalJson(permissions));

const current = ({ model }: ModelCall): string => versionOf(model.permissions);

async function edit({ database, model, body, caller }: ModelCall, start: Grants): Promise<Change> {
  const permissions = await editGrants(database, start, body);
  // After a replacement there is nothing in them that the caller did not send.
  const mayRead =
    start !== model.permissions ||
    [model.permissions, permissions].some((grants) => holds(caller, grants, 'read_permissions'));
  const answer = mayRead ? { body: permissions, headers: etag(versionOf(permissions)) } : { body: {} };
  return {
    // A dry run leaves no trace, so it must not show what the caller would first have to grant themselves.
    preview: start !== model.permissions || holds(caller, model.permissions, 'read_permissions') ? permissions : {},
    apply: (commit) => commit((inside) => updateModel(inside, model, { permissions })).then(() => answer),
  };
}

export const permissionRoutes: Route[] = [
  {
    ...shared,
    id: 'get_permissions',
    method: 'GET',
    summary: 'Read a model’s permissions',
    handle: (call: ModelCall) => ({ body: call.model.permissions, headers: etag(current(call)) }),
  },
  {
    ...shared,
    id: 'put_permissions',
    method: 'PUT',
    summary: 'Replace a model’s permissions',
    input: GRANT_EDITS,
    current,
    // Each identifier starts with nothing, but stays known even if its token has since been deleted.
    plan: (call: ModelCall) =>
      edit(call, Object.fromEntries(Object.keys(call.model.permissions).map((identifier) => [identifier, []]))),
  },
  {
    ...shared,
    id: 'patch_permissions',
    method: 'PATCH',
    summary: 'Grant and remove permissions',
    input: GRANT_EDITS,
    current,
    plan: (call: ModelCall) => edit(call, call.model.permissions),
  },
];
