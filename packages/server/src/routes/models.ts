import { holds } from '../protocol/permissions.ts';
import { jsonFormatWith } from '../formats/json.ts';
import { createdAnswer } from '../http/idempotency.ts';
import type { Call, ModelCall, Route } from '../http/route.ts';
import { planModel } from '../actions/save-model.ts';
import { newId } from '../storage/ids.ts';
import { definitionOf, deleteModel, findModel, listModels } from '../storage/models.ts';
import { retire } from '../storage/retired.ts';
import { pathId } from './path-id.ts';
import { readableBy } from './readable.ts';
import { DEFINITION, GRANT_EDITS, GRANTS, ID, listOf, objectOf, RECORD, STRING } from '../http/schemas.ts';
import { streamRecords } from './write-records.ts';

const tag = 'Models';
const path = '/models/{model_id}';
const TEXT = { type: ['string', 'object'] };
const INPUT = objectOf({ definition: DEFINITION, permissions: GRANT_EDITS, records: listOf(RECORD) }, ['definition']);
const WHOLE = { definition: DEFINITION, permissions: GRANTS, records: listOf(RECORD) };

async function readableParts(call: ModelCall): Promise<AsyncIterable<string>> {
  const { caller, model, database } = call;
  const mayReadDefinition = holds(caller, model.permissions, 'read_definition');
  const format = jsonFormatWith({
    definition: mayReadDefinition ? (JSON.parse(await definitionOf(database, model)) as unknown) : undefined,
    permissions: holds(caller, model.permissions, 'read_permissions') ? model.permissions : undefined,
  });
  return streamRecords(call, format, readableBy(call));
}

async function* readableModels({ database, caller }: Call): AsyncGenerator<string> {
  // Nothing is sent before the first slice is in, so that a database failure can still be a 503.
  let lead = '{"models":[';
  for await (const models of listModels(database)) {
    const readable = models.filter(({ permissions }) => holds(caller, permissions, 'read_definition'));
    if (readable.length === 0) continue;
    yield lead + readable.map(({ id, summary }) => JSON.stringify({ id, ...summary })).join(',');
    lead = ',';
  }
  yield `${lead === ',' ? '' : lead}]}`;
}

const current = ({ model }: Call): string | undefined => model?.definitionHash;

export const modelRoutes: Route[] = [
  {
    id: 'get_models',
    method: 'GET',
    path: '/models',
    summary: 'List the models whose definition the caller may read',
    tag,
    output: objectOf({ models: listOf(objectOf({ id: STRING, title: TEXT, description: TEXT })) }),
    handle: (call) => ({ body: readableModels(call) }),
  },
  {
    id: 'post_models',
    method: 'POST',
    path: '/models',
    summary: 'Create a model with a new id',
    tag,
    input: INPUT,
    checksRecords: true,
    statuses: [201],
    output: ID,
    current: () => true,
    stillStands: async (database, _params, { id }) => (await findModel(database, id)) !== undefined,
    async plan(call) {
      const id = newId();
      const save = await planModel(call, id);
      const answer = createdAnswer({ path: '/models' }, call.params, call.baseUrl, { id });
      return { preview: {}, apply: (commit) => save(commit).then(() => answer) };
    },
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
    input: INPUT,
    checksRecords: true,
    output: ID,
    current,
    async plan(call) {
      const id = pathId(call, 'model_id');
      const save = await planModel(call, id);
      return { preview: { id }, apply: (commit) => save(commit).then(() => ({ body: { id } })) };
    },
  },
  {
    id: 'delete_model',
    method: 'DELETE',
    path,
    summary: 'Delete a model and its records. The answer is what the caller could read of it',
    tag,
    output: objectOf(WHOLE, ['records']),
    current,
    async plan(call: ModelCall) {
      const { model } = call;
      const body = await readableParts(call);
      return {
        preview: body,
        async apply(commit) {
          await commit(async (inside) => {
            await deleteModel(inside, model);
            await retire(inside, model.collection);
          });
          return { body, onSent: () => call.upkeep.purge(model.collection) };
        },
      };
    },
  },
];
