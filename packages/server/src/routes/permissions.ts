import { editGrants } from '../access/edit-grants.ts';
import { type Grants, holds } from '../access/permissions.ts';
import type { Answer, ModelCall, Route } from '../http/route.ts';
import { updateModel } from '../storage/models.ts';
import { GRANT_EDITS, GRANTS } from './schemas.ts';

const shared = { path: '/models/{model_id}/permissions', tag: 'Permissions', output: GRANTS };

async function edit({ database, model, body, caller }: ModelCall, start: Grants): Promise<Answer> {
  const permissions = await editGrants(database, start, body);
  await updateModel(database, model, { permissions });
  // After a replacement there is nothing in them that the caller did not send.
  const mayRead =
    start !== model.permissions ||
    [model.permissions, permissions].some((grants) => holds(caller, grants, 'read_permissions'));
  return { body: mayRead ? permissions : {} };
}

export const permissionRoutes: Route[] = [
  {
    ...shared,
    id: 'get_permissions',
    method: 'GET',
    summary: 'Read a model’s permissions',
    handle: ({ model }: ModelCall) => ({ body: model.permissions }),
  },
  {
    ...shared,
    id: 'put_permissions',
    method: 'PUT',
    summary: 'Replace a model’s permissions',
    input: GRANT_EDITS,
    // Each identifier starts with nothing, but stays known even if its token has since been deleted.
    handle: (call: ModelCall) =>
      edit(call, Object.fromEntries(Object.keys(call.model.permissions).map((identifier) => [identifier, []]))),
  },
  {
    ...shared,
    id: 'patch_permissions',
    method: 'PATCH',
    summary: 'Grant and remove permissions',
    input: GRANT_EDITS,
    handle: (call: ModelCall) => edit(call, call.model.permissions),
  },
];
