import { isRecord } from '@formwork/spec/internal';
import { editGrants } from '../access/edit-grants.ts';
import { creatorGrants, type Grants } from '../access/permissions.ts';
import { allChecked, HttpError } from '../http/errors.ts';
import type { Call } from '../http/route.ts';
import { ID_RULE, isId, newCollection, newId } from '../storage/ids.ts';
import { insertModel, updateModel } from '../storage/models.ts';
import { insertRecords, type RecordContent } from '../storage/records.ts';
import { rememberCreatedId } from '../storage/replays.ts';
import { retire } from '../storage/retired.ts';
import { transaction } from '../storage/tables.ts';
import { checkDefinition } from './check-definition.ts';
import { checkRecord, contentOf, storedSource } from './check-record.ts';
import { withinDeadline } from './deadline.ts';
import type { ReadSpec } from './specs.ts';

const MAX_RECORDS = 50_000;

async function checkRecords(call: Call, model: string, read: ReadSpec, records: unknown): Promise<RecordContent[]> {
  if (!Array.isArray(records) || records.length > MAX_RECORDS) {
    throw HttpError.of(400, 'body', 'records', `records must be a list of at most ${MAX_RECORDS}`);
  }
  // A record keeps the id that it comes with, so that a model can be read and put back with its relations whole.
  const ids = new Set<string>();
  const source = storedSource(call.database, { model, ids });
  async function check(record: unknown, index: number): Promise<RecordContent> {
    const id = (isRecord(record) ? record.id : undefined) ?? newId();
    if (!isId(id) || ids.has(id))
      throw HttpError.of(400, 'body', `records.${index}.id`, isId(id) ? 'Two records have this id' : ID_RULE);
    ids.add(id);
    return contentOf(read, id, await checkRecord(read, record, source, ['records', index]));
  }
  const checks: Promise<RecordContent>[] = [];
  try {
    withinDeadline(Number(call.headers['content-length']) || 0, () => {
      for (const [index, record] of records.entries()) checks.push(check(record, index));
    });
  } finally {
    // Past the deadline nobody waits for those already begun, and an unheard rejection would end the process.
    void Promise.allSettled(checks);
  }
  return allChecked(checks);
}

/** On an existing model, sent permissions replace the others', and the caller keeps theirs unless they edit them. */
async function grantsFor({ caller, model, database }: Call, edits: unknown): Promise<Grants> {
  if (edits === undefined || edits === null) return model?.permissions ?? creatorGrants(caller);
  const kept = model && caller.token ? model.permissions[caller.id] : undefined;
  return editGrants(
    database,
    model ? { ...(kept && { [caller.id]: kept }) } : creatorGrants(caller),
    edits,
    'permissions.',
  );
}

/** Creates or replaces a model, its permissions and its records, in one transaction. */
export async function saveModel(call: Call, id: string, idempotencyKey?: string): Promise<void> {
  const { body, model, caller } = call;
  if (!isRecord(body)) throw HttpError.of(400, 'body', 'body', 'The body must be an object with a definition');
  const checking = checkDefinition(call, id, body.definition, ['definition']);
  const [{ stored }, permissions, records] = await allChecked([
    checking,
    grantsFor(call, body.permissions),
    checking.then(
      (read) => checkRecords(call, id, read, body.records ?? []),
      () => [],
    ),
  ]);

  const content = { definition: stored, permissions, collection: newCollection() };
  await transaction(call.database, async (database) => {
    await (model ? updateModel(database, model, content) : insertModel(database, id, content));
    if (model) await retire(database, model.collection);
    await insertRecords(database, content.collection, records, caller.id);
    await rememberCreatedId(database, idempotencyKey, id);
  });
  if (model) call.purge(model.collection);
}
