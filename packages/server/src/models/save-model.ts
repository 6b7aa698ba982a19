import { isRecord } from '@formwork/spec/internal';
import { editGrants } from '../access/edit-grants.ts';
import { creatorGrants, type Grants } from '../access/permissions.ts';
import { FileClaims } from '../files/claims.ts';
import type { Item } from '../guard/tasks.ts';
import { allChecked, ErrorList, HttpError } from '../http/errors.ts';
import type { Call, Commit } from '../http/route.ts';
import { timeZoneOf } from '../http/time-zone.ts';
import { ID_RULE, isId, newCollection, newId } from '../storage/ids.ts';
import { insertModel, updateModel } from '../storage/models.ts';
import { insertRecords, withEarlierTimes } from '../storage/records.ts';
import { adopt, condemn, retire } from '../storage/retired.ts';
import { batches, otherRequests, slicesOf } from '../storage/slices.ts';
import { sliceTransaction } from '../storage/tables.ts';
import { checkDefinition } from './check-definition.ts';
import { relatedRecords } from './related-records.ts';
import type { ReadSpec } from './specs.ts';

const MAX_RECORDS = 50_000;
/** Computed and filled-in values make records larger than they were sent: at most this many times the body's limit. */
const MAX_GROWTH = 10;

/** A record keeps the id that it comes with, so that a model can be read and put back with its relations whole. */
async function identify(records: unknown, errors: ErrorList): Promise<(Item & { index: number })[]> {
  if (!Array.isArray(records) || records.length > MAX_RECORDS) {
    throw HttpError.of(400, 'body', 'records', `records must be a list of at most ${MAX_RECORDS}`);
  }
  const items = new Map<string, Item & { index: number }>();
  for (const batch of batches([...(records as unknown[]).entries()])) {
    for (const [index, record] of batch) {
      const id = (isRecord(record) ? record.id : undefined) ?? newId();
      if (isId(id) && !items.has(id)) items.set(id, { id, index, data: JSON.stringify(record) });
      else
        errors.add({
          location: 'body',
          name: `records.${index}.id`,
          description: isId(id) ? 'Two records have this id' : ID_RULE,
        });
    }
    await otherRequests();
  }
  return [...items.values()];
}

async function checkRecords(
  call: Call,
  model: string,
  read: ReadSpec,
  records: unknown,
): Promise<{ items: Item[]; files: FileClaims }> {
  const { database, config, headers } = call;
  const errors = new ErrorList();
  const timeZone = timeZoneOf(headers);
  const items = await identify(records, errors);
  for (const item of items) item.timeZone = timeZone;
  const files = new FileClaims(call, read.spec.outline);
  await files.describe(items);
  const source = relatedRecords(database, read, { model, ids: new Set(items.map(({ id }) => id)) });
  const checked: Item[] = [];
  let room = config.bodyLimit * MAX_GROWTH;
  for await (const slice of read.spec.each('check', items, source)) {
    for (const [{ id, index }, result] of slice) {
      if ('issues' in result) errors.addIssues(result, ['records', index]);
      else if ((room -= result.data.length) >= 0) {
        const item = { id, data: result.data };
        checked.push(item);
        errors.addIssues({ issues: files.claim(item) }, ['records', index]);
      } else
        throw HttpError.of(
          413,
          'body',
          'records',
          'The records are too large, with what their definition adds to them',
        );
    }
    if (errors.isCut) break;
  }
  if (errors.entries.length > 0) throw new HttpError(400, errors);
  return { items: checked, files };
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

/** Fills a collection that no model has yet, a slice at a time. */
async function fill(
  { database, caller, model }: Call,
  { spec }: ReadSpec,
  collection: number,
  records: Item[],
): Promise<void> {
  for await (const indexed of spec.each('index', records)) {
    const contents = indexed.map(([record, index]) => ({ ...record, ...index }));
    for (const slice of slicesOf(contents, ({ data, search }) => data.length + search.length)) {
      const timed = model ? await withEarlierTimes(database, model.collection, slice) : slice;
      await sliceTransaction(database, (inside) => insertRecords(inside, collection, timed, caller.id));
    }
  }
}

/**
 * Checks a whole model, and gives the function that stores it. Its records are written first, out of sight. Then one
 * small transaction creates or replaces the model, so that it changes all at once or not at all.
 */
export async function planModel(call: Call, id: string): Promise<(commit: Commit) => Promise<void>> {
  const { body, model, caller, database, upkeep } = call;
  if (!isRecord(body)) throw HttpError.of(400, 'body', 'body', 'The body must be an object with a definition');
  const checking = checkDefinition(call, id, body.definition, ['definition']);
  const [read, permissions, records] = await allChecked([
    checking,
    grantsFor(call, body.permissions),
    checking.then(
      (checked) => checkRecords(call, id, checked, body.records ?? []),
      () => undefined,
    ),
  ]);

  return async (commit) => {
    const collection = newCollection();
    const content = { definition: read.stored, permissions, collection };
    await retire(database, collection);
    try {
      await fill(call, read, collection, records?.items ?? []);
      await commit(async (inside) => {
        await adopt(inside, collection);
        await (model ? updateModel(inside, model, content) : insertModel(inside, id, content, caller));
        await records?.files.take(inside, collection);
        if (model) await retire(inside, model.collection, { purging: true });
        return { id };
      });
    } catch (error) {
      // If this fails too, the collection is purged later, as abandoned.
      await condemn(database, collection).catch(() => {});
      throw error;
    } finally {
      upkeep.purge();
    }
  };
}
