import type { PathParams } from '../access/authorize.ts';
import { FileClaims, releaseFiles } from '../actions/claims.ts';
import { ErrorList, HttpError } from '../protocol/errors.ts';
import { createdAnswer, storedKeyOf } from '../http/idempotency.ts';
import { etag } from '../http/preconditions.ts';
import {
  type Call,
  type Change,
  type Commit,
  IDEMPOTENCY_KEY,
  type ModelCall,
  type RecordCall,
  type Route,
} from '../http/route.ts';
import { timeZoneOf } from '../protocol/time-zone.ts';
import { relatedRecords } from '../models/related-records.ts';
import { newId } from '../storage/ids.ts';
import { findModel, holdModel } from '../storage/models.ts';
import { deleteRecord, existingIds, insertRecords, type RecordContent, updateRecord } from '../storage/records.ts';
import { type Creation, findUsedKey, noteDeletion, wasDeleted } from '../storage/replays.ts';
import type { Database } from '../storage/tables.ts';
import { pathId } from './path-id.ts';
import { META } from './record-filter.ts';
import { ID, READ_RECORD, RECORD } from '../http/schemas.ts';

interface Checked {
  content: RecordContent;
  files: FileClaims;
}

async function check(call: ModelCall, id: string, mode?: 'patch'): Promise<Checked> {
  const { specs, model, record, database, body, headers } = call;
  const read = await specs.of(model);
  const sent = { id, data: JSON.stringify(body), stored: record?.data, mode, timeZone: timeZoneOf(headers) };
  const files = new FileClaims(call, read.spec.outline);
  await files.describe([sent]);
  const result = await read.spec.run('check', sent, relatedRecords(database, read));
  if ('issues' in result) throw new HttpError(400, new ErrorList().addIssues(result));
  const item = { id, data: result.data };
  const issues = await files.claim({ ...item, stored: sent.stored });
  if (issues.length > 0) throw HttpError.fromIssues(issues);
  return { content: { ...item, ...(await read.spec.run('index', item)) }, files };
}

async function store(
  { model, record, caller, upkeep }: ModelCall,
  { content, files }: Checked,
  commit: Commit,
): Promise<Required<Creation>> {
  const { collection } = model;
  let hasReleased = false;
  const made = await commit(async (inside) => {
    await holdModel(inside, model);
    const version = await (record
      ? updateRecord(inside, collection, record, content, caller.id)
      : insertRecords(inside, collection, [content], caller.id));
    await files.take(inside, collection);
    if (record) hasReleased = await releaseFiles(inside, collection, record, content.data);
    return { id: content.id, collection, version };
  });
  if (hasReleased) upkeep.sweep();
  return made;
}

async function planReplacement(call: ModelCall, mode?: 'patch'): Promise<Change> {
  const id = pathId(call, 'record_id');
  const checked = await check(call, id, mode);
  return {
    preview: { id },
    apply: async (commit) => ({ body: { id }, headers: etag((await store(call, checked, commit)).version) }),
  };
}

/** Deleting the one record does not free its key, or a late retry would undo that. Starting the model afresh does. */
async function stillStands(
  database: Database,
  { model_id: modelId = '' }: PathParams,
  made: Creation,
): Promise<boolean> {
  const model = await findModel(database, modelId);
  if (!model) return false;
  if (model.collection === made.collection) return true;
  // A replacement of the model may have kept the record.
  const kept = await existingIds(database, model.collection, [made.id]);
  return kept.length > 0 || wasDeleted(database, model.collection, made.id);
}

const listPath = '/models/{model_id}/records';
const shared = { path: `${listPath}/{record_id}`, tag: 'Records' };
const current = ({ record }: Call): string | undefined => record?.version;

export const recordRoutes: Route[] = [
  {
    id: 'post_records',
    method: 'POST',
    path: listPath,
    summary: 'Create a record',
    tag: 'Records',
    input: RECORD,
    checksRecords: true,
    statuses: [201],
    output: { type: 'object', properties: { id: { type: 'string' } } },
    current: () => true,
    stillStands,
    async plan(call: ModelCall) {
      const checked = await check(call, newId());
      return {
        preview: {},
        apply: async (commit) =>
          createdAnswer({ path: listPath }, call.params, call.baseUrl, await store(call, checked, commit)),
      };
    },
  },
  {
    id: 'get_receipt',
    method: 'GET',
    path: '/models/{model_id}/receipt',
    summary: 'Tell which record, if any, the caller has created with an idempotency key',
    tag: 'Records',
    headers: { 'Idempotency-Key': { ...IDEMPOTENCY_KEY, description: 'The key of the POST.', required: true } },
    output: { type: 'object', required: ['id'], properties: { id: { type: ['string', 'null'] } } },
    async handle({ database, caller, params, headers }) {
      const key = storedKeyOf(caller, { path: listPath }, params, String(headers['idempotency-key']));
      const used = await findUsedKey(database, key);
      return { body: { id: used && (await stillStands(database, params, used)) ? used.id : null } };
    },
  },
  {
    ...shared,
    id: 'get_record',
    method: 'GET',
    summary: 'Read a record',
    query: { meta: META },
    output: READ_RECORD,
    async handle({ specs, model, record, query }: RecordCall) {
      const { spec } = await specs.of(model);
      const meta = query.meta === 'true';
      return { body: await spec.run('json', record, { meta }), headers: etag(record.version, meta) };
    },
  },
  {
    ...shared,
    id: 'put_record',
    method: 'PUT',
    summary: 'Replace a record, or create one with this id',
    input: RECORD,
    checksRecords: true,
    output: ID,
    current,
    plan: (call: ModelCall) => planReplacement(call),
  },
  {
    ...shared,
    id: 'patch_record',
    method: 'PATCH',
    summary: 'Change some top-level values of a record. null clears one',
    input: RECORD,
    checksRecords: true,
    output: ID,
    current,
    plan: (call: RecordCall) => planReplacement(call, 'patch'),
  },
  {
    ...shared,
    id: 'delete_record',
    method: 'DELETE',
    summary: 'Delete a record',
    output: ID,
    current,
    plan: ({ model, record, upkeep }: RecordCall) => ({
      preview: { id: record.id },
      async apply(commit) {
        let hasReleased = false;
        await commit(async (inside) => {
          await holdModel(inside, model);
          await deleteRecord(inside, record);
          await noteDeletion(inside, model.collection, record.id);
          hasReleased = await releaseFiles(inside, model.collection, record);
        });
        if (hasReleased) upkeep.sweep();
        return { body: { id: record.id } };
      },
    }),
  },
];
