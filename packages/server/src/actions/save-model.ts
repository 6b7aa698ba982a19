import { isRecord } from '@formwork/spec/internal';
import { editGrants } from '../access/edit-grants.ts';
import { creatorGrants, type Grants } from '../protocol/permissions.ts';
import { allChecked, HttpError } from '../protocol/errors.ts';
import type { Call, Commit } from '../http/route.ts';
import { newCollection } from '../storage/ids.ts';
import { insertModel, updateModel } from '../storage/models.ts';
import { insertRecords } from '../storage/records.ts';
import { adopt, markForPurge, retire } from '../storage/retired.ts';
import { slicesOf } from '../storage/slices.ts';
import { sliceTransaction } from '../storage/tables.ts';
import { checkDefinition } from './check-definition.ts';
import { type CheckedRecords, checkRecords } from './check-records.ts';
import type { ReadSpec } from '../models/specs.ts';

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
  { database, caller }: Call,
  { spec }: ReadSpec,
  collection: number,
  records: CheckedRecords['items'],
): Promise<void> {
  for await (const indexed of spec.each('index', records)) {
    const contents = indexed.map(([record, index]) => ({ ...record, ...index }));
    for (const slice of slicesOf(contents, ({ data, search }) => data.length + search.length)) {
      await sliceTransaction(database, (inside) => insertRecords(inside, collection, slice, caller.id));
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
      await markForPurge(database, collection).catch(() => {});
      throw error;
    } finally {
      upkeep.purge();
    }
  };
}
