import { holds } from '../access/permissions.ts';
import { checkIfMatch, createOnce, IDEMPOTENCY_KEY, IF_MATCH } from '../http/preconditions.ts';
import type { ModelCall, Route } from '../http/route.ts';
import { saveModel } from '../models/save-model.ts';
import { newId } from '../storage/ids.ts';
import { definitionOf, deleteModel, listModels } from '../storage/models.ts';
import { retire } from '../storage/retired.ts';
import { transaction } from '../storage/tables.ts';
import { pathId } from './path-id.ts';
import { readableRecords } from './readable.ts';
import { DEFINITION, GRANT_EDITS, GRANTS, ID, listOf, objectOf, RECORD, STRING } from './schemas.ts';

const tag = 'Models';
const path = '/models/{model_id}';
const TEXT = { type: ['string', 'object'] };
const INPUT = objectOf({ definition: DEFINITION, permissions: GRANT_EDITS, records: listOf(RECORD) }, ['definition']);
const WHOLE = { definition: DEFINITION, permissions: GRANTS, records: listOf(RECORD) };

async function readableParts(call: ModelCall): Promise<AsyncIterable<string>> {
  const { caller, model, database } = call;
  const mayReadDefinition = holds(caller, model.permissions, 'read_definition');
  return readableRecords(call, {
    definition: mayReadDefinition ? (JSON.parse(await definitionOf(database, model)) as unknown) : undefined,
    permissions: holds(caller, model.permissions, 'read_permissions') ? model.permissions : undefined,
  });
}

export const modelRoutes: Route[] = [
  {
    id: 'get_models',
    method: 'GET',
    path: '/models',
    summary: 'List the models whose definition the caller may read',
    tag,
    output: objectOf({ models: listOf(objectOf({ id: STRING, title: TEXT, description: TEXT })) }),
    async handle({ database, caller }) {
      const readable = (await listModels(database)).filter(({ permissions }) =>
        holds(caller, permissions, 'read_definition'),
      );
      return { body: { models: readable.map(({ id, summary }) => ({ id, ...summary })) } };
    },
  },
  {
    id: 'post_models',
    method: 'POST',
    path: '/models',
    summary: 'Create a model with a new id',
    tag,
    headers: IDEMPOTENCY_KEY,
    input: INPUT,
    statuses: [201],
    output: ID,
    handle: (call) =>
      createOnce(call, '/models', async (key) => {
        const id = newId();
        await saveModel(call, id, key);
        return { id };
      }),
  },
  {
    id: 'get_model',
    method: 'GET',
    path,
    summary: 'Read a model with its permissions and records',
    tag,
    output: objectOf(WHOLE),
    handle: async (call: ModelCall) => ({ body: await readableParts(call) }),
  },
  {
    id: 'put_model',
    method: 'PUT',
    path,
    summary: 'Create a model, or replace it and all its records',
    tag,
    headers: IF_MATCH,
    input: INPUT,
    output: ID,
    async handle(call) {
      const id = pathId(call, 'model_id');
      checkIfMatch(call, call.model?.definitionHash);
      await saveModel(call, id);
      return { body: { id } };
    },
  },
  {
    id: 'delete_model',
    method: 'DELETE',
    path,
    summary: 'Delete a model and its records. The answer is what the caller could read of it',
    tag,
    headers: IF_MATCH,
    output: objectOf(WHOLE, ['records']),
    async handle(call: ModelCall) {
      const { model } = call;
      checkIfMatch(call, model.definitionHash);
      const body = await readableParts(call);
      await transaction(call.database, async (database) => {
        await deleteModel(database, model);
        await retire(database, model.collection);
      });
      return { body, onSent: () => call.purge(model.collection) };
    },
  },
];
