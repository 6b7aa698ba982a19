import { creatorGrants, holds } from '../protocol/permissions.ts';
import { HttpError } from '../protocol/errors.ts';
import { etag } from '../http/preconditions.ts';
import { type Call, type Change, JSON_TYPE, type ModelCall, type Route } from '../http/route.ts';
import { checkDefinition } from '../actions/check-definition.ts';
import { needsReindex, tryOnRecords } from '../models/reindex.ts';
import { newCollection } from '../storage/ids.ts';
import { definitionOf, findModel, hashOf, insertModel, updateModel } from '../storage/models.ts';
import { startReindexJob } from '../storage/reindex-jobs.ts';
import { pathId } from './path-id.ts';
import { DEFINITION } from '../http/schemas.ts';

const tag = 'Models';
const path = '/models/{model_id}/definition';

async function planDefinition(call: Call): Promise<Change> {
  const { model, caller, database } = call;
  const id = pathId(call, 'model_id');
  const { stored: definition, spec } = await checkDefinition(call, id, call.body, []);
  const isChanged = model && hashOf(definition) !== model.definitionHash;
  const isReindexed = isChanged && needsReindex((await call.specs.of(model)).spec, spec);
  if (isReindexed) await tryOnRecords(database, model.collection, spec);
  return {
    preview: definition.json,
    async apply(commit) {
      await commit(async (inside) => {
        if (model) await updateModel(inside, model, { definition });
        else
          await insertModel(
            inside,
            id,
            { definition, permissions: creatorGrants(caller), collection: newCollection() },
            caller,
          );
        if (isReindexed) await startReindexJob(inside, model.collection);
      });
      if (isReindexed) await call.upkeep.tryToIndex(model.collection);
      return { body: definition.json, headers: etag(hashOf(definition)) };
    },
  };
}

/** A form asks for the models that it embeds by their ids, and must not be shown one that has merely taken such an id. */
async function refuseStranger({ database, specs, model, caller }: ModelCall, holderId: string): Promise<void> {
  const holder = await findModel(database, holderId);
  if (holder && holds(caller, holder.permissions, 'read_definition') && (await specs.of(holder)).names(model)) return;
  throw HttpError.of(404, 'querystring', 'embedded_in', `This is not a model that “${holderId}” names`);
}

export const definitionRoutes: Route[] = [
  {
    id: 'get_definition',
    method: 'GET',
    path,
    summary: 'Read a definition, as it was sent',
    tag,
    output: DEFINITION,
    query: {
      embedded_in: { description: 'A model’s id. The answer is 404 unless this is the very model that it names.' },
    },
    async handle(call: ModelCall) {
      const { database, model, query } = call;
      if (query.embedded_in !== undefined) await refuseStranger(call, query.embedded_in);
      return { body: await definitionOf(database, model), headers: etag(model.definitionHash) };
    },
  },
  {
    id: 'put_definition',
    method: 'PUT',
    path,
    summary: 'Set a definition. Records and permissions stay as they are',
    tag,
    input: DEFINITION,
    output: DEFINITION,
    current: ({ model }) => model?.definitionHash,
    plan: planDefinition,
  },
  {
    id: 'get_schema',
    method: 'GET',
    path: '/models/{model_id}/schema',
    summary: 'Read the JSON Schema of a model’s records',
    tag,
    produces: [JSON_TYPE, 'application/schema+json'],
    output: { type: 'object' },
    async handle({ specs, model, caller }: ModelCall) {
      // An embedded model that the caller may not read is described only as an object.
      const whole = await specs.of(model);
      const { spec } =
        whole.seen.size > 0
          ? await specs.load(model, ({ permissions }) => holds(caller, permissions, 'read_definition'))
          : whole;
      return { body: await spec.run('schema', { id: model.id, data: '' }) };
    },
  },
];
