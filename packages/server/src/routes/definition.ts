import { toJsonSchema } from '@formwork/spec';
import { creatorGrants, holds } from '../access/permissions.ts';
import { checkIfMatch, etag, IF_MATCH } from '../http/preconditions.ts';
import { JSON_TYPE, type ModelCall, type Route } from '../http/route.ts';
import { checkDefinition } from '../models/check-definition.ts';
import { reindexRecords } from '../models/index-record.ts';
import { newCollection } from '../storage/ids.ts';
import { definitionOf, hashOf, insertModel, updateModel } from '../storage/models.ts';
import { transaction } from '../storage/tables.ts';
import { pathId } from './path-id.ts';
import { DEFINITION } from './schemas.ts';

const tag = 'Models';
const path = '/models/{model_id}/definition';

export const definitionRoutes: Route[] = [
  {
    id: 'get_definition',
    method: 'GET',
    path,
    summary: 'Read a definition, as it was sent',
    tag,
    output: DEFINITION,
    handle: async ({ database, model }: ModelCall) => ({
      body: await definitionOf(database, model),
      headers: etag(model.definitionHash),
    }),
  },
  {
    id: 'put_definition',
    method: 'PUT',
    path,
    summary: 'Set a definition. Records and permissions stay as they are',
    tag,
    headers: IF_MATCH,
    input: DEFINITION,
    output: DEFINITION,
    async handle(call) {
      const { model, caller } = call;
      const id = pathId(call, 'model_id');
      checkIfMatch(call, model?.definitionHash);
      const { stored: definition, spec } = await checkDefinition(call, id, call.body, []);
      if (model) {
        const before = await call.specs.of(model);
        await transaction(call.database, async (database) => {
          await updateModel(database, model, { definition });
          await reindexRecords(database, model.collection, before.spec, spec);
        });
      } else
        await insertModel(call.database, id, {
          definition,
          permissions: creatorGrants(caller),
          collection: newCollection(),
        });
      return { body: definition.json, headers: etag(hashOf(definition)) };
    },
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
        whole.embedded.size > 0
          ? await specs.load(model, ({ permissions }) => holds(caller, permissions, 'read_definition'))
          : whole;
      return { body: toJsonSchema(spec) };
    },
  },
];
