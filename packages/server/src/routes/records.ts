import type { JsonObject } from '@formwork/spec';
import { isRecord } from '@formwork/spec/internal';
import { jsonFormat } from '../formats/json.ts';
import { checkIfMatch, createOnce, etag, IDEMPOTENCY_KEY, IF_MATCH } from '../http/preconditions.ts';
import type { Answer, ModelCall, Parameter, RecordCall, Route } from '../http/route.ts';
import { checkRecord, contentOf, guarded, storedSource } from '../models/check-record.ts';
import { newId } from '../storage/ids.ts';
import { holdModel } from '../storage/models.ts';
import { deleteRecord, insertRecords, type RecordContent, updateRecord } from '../storage/records.ts';
import { rememberCreatedId } from '../storage/replays.ts';
import { transaction } from '../storage/tables.ts';
import { pathId } from './path-id.ts';
import { ID, RECORD } from './schemas.ts';

const VALIDATE_ONLY: Record<string, Parameter> = {
  'Validate-Only': {
    description: '“true” checks the record and stores nothing. It may also be “false”.',
    pattern: /^(?:true|false)$/i,
  },
};

const isValidateOnly = ({ headers }: ModelCall): boolean => String(headers['validate-only']).toLowerCase() === 'true';

/** `kept` holds stored values whose fields have left the definition. */
async function check(
  call: ModelCall,
  id: string,
  input: unknown,
  kept: [string, unknown][] = [],
): Promise<RecordContent> {
  const read = await call.specs.of(call.model);
  const record = await guarded(call, read, () => checkRecord(read, input, storedSource(call.database)));
  // A JSON Schema drops nothing, so it leaves no orphans.
  const orphans = read.spec.adapter ? [] : kept.filter(([name]) => !read.spec.root.scope.members.has(name));
  return contentOf(
    read,
    id,
    orphans.length > 0 ? { ...record, ...(Object.fromEntries(orphans) as JsonObject) } : record,
  );
}

/** Gives the record's new version. */
function store(
  { database, model, record, caller }: ModelCall,
  content: RecordContent,
  idempotencyKey?: string,
): Promise<string> {
  return transaction(database, async (inside) => {
    await holdModel(inside, model);
    await rememberCreatedId(inside, idempotencyKey, content.id);
    return record
      ? updateRecord(inside, model.collection, record, content, caller.id)
      : insertRecords(inside, model.collection, [content], caller.id);
  });
}

async function replace(call: ModelCall, input: unknown, kept?: [string, unknown][]): Promise<Answer> {
  const id = pathId(call, 'record_id');
  checkIfMatch(call, call.record?.version);
  const content = await check(call, id, input, kept);
  return { body: { id }, headers: isValidateOnly(call) ? {} : etag(await store(call, content)) };
}

const shared = { path: '/models/{model_id}/records/{record_id}', tag: 'Records' };

export const recordRoutes: Route[] = [
  {
    id: 'post_records',
    method: 'POST',
    path: '/models/{model_id}/records',
    summary: 'Create a record',
    tag: 'Records',
    headers: { ...IDEMPOTENCY_KEY, ...VALIDATE_ONLY },
    input: RECORD,
    statuses: [201, 200],
    output: { type: 'object', properties: { id: { type: 'string' } } },
    async handle(call: ModelCall) {
      const id = newId();
      if (isValidateOnly(call)) return check(call, id, call.body).then(() => ({ body: {} }));
      return createOnce(call, `/models/${encodeURIComponent(call.model.id)}/records`, async (key) => {
        return { id, version: await store(call, await check(call, id, call.body), key) };
      });
    },
  },
  {
    ...shared,
    id: 'get_record',
    method: 'GET',
    summary: 'Read a record',
    output: RECORD,
    async handle({ specs, model, record }: RecordCall) {
      const { spec } = await specs.of(model);
      return {
        body: jsonFormat(spec).write(record.id, JSON.parse(record.data) as JsonObject),
        headers: etag(record.version),
      };
    },
  },
  {
    ...shared,
    id: 'put_record',
    method: 'PUT',
    summary: 'Replace a record, or create one with this id',
    headers: { ...IF_MATCH, ...VALIDATE_ONLY },
    input: RECORD,
    output: ID,
    handle: (call: ModelCall) => replace(call, call.body),
  },
  {
    ...shared,
    id: 'patch_record',
    method: 'PATCH',
    summary: 'Change some top-level values of a record. null clears one',
    headers: { ...IF_MATCH, ...VALIDATE_ONLY },
    input: RECORD,
    output: ID,
    handle(call: RecordCall) {
      const { body } = call;
      if (!isRecord(body)) return replace(call, body);
      const stored = JSON.parse(call.record.data) as JsonObject;
      const isKept = ([name]: [string, unknown]): boolean => body[name] !== null;
      const merged = Object.fromEntries(Object.entries({ ...stored, ...body }).filter(isKept));
      return replace(call, merged, Object.entries(stored).filter(isKept));
    },
  },
  {
    ...shared,
    id: 'delete_record',
    method: 'DELETE',
    summary: 'Delete a record',
    headers: { ...IF_MATCH, ...VALIDATE_ONLY },
    output: ID,
    async handle(call: RecordCall) {
      const { model, record } = call;
      checkIfMatch(call, record.version);
      if (!isValidateOnly(call)) {
        await transaction(call.database, async (database) => {
          await holdModel(database, model);
          await deleteRecord(database, record);
        });
      }
      return { body: { id: record.id } };
    },
  },
];
