// The records that come with a whole model.
import { isRecord } from '@formwork/spec/internal';
import { FileClaims } from './claims.ts';
import type { Item } from '../guard/tasks.ts';
import { ErrorList, HttpError } from '../protocol/errors.ts';
import type { Call } from '../http/route.ts';
import { timeZoneOf } from '../protocol/time-zone.ts';
import { ID_RULE, isId, newId } from '../storage/ids.ts';
import { hashOf } from '../storage/models.ts';
import { type Past, recordsWithPast } from '../storage/records.ts';
import { batches, yieldToEventLoop, ROWS_AT_ONCE } from '../storage/slices.ts';
import type { CheckedDefinition } from './check-definition.ts';
import { relatedRecords } from '../models/related-records.ts';

const MAX_RECORDS = 50_000;
/** Computed and filled-in values make records larger than they were sent: at most this many times the body's limit. */
const MAX_GROWTH = 10;

type Sent = Item & { index: number; past?: Past };

export interface CheckedRecords {
  items: (Item & { past?: Past })[];
  files: FileClaims;
}

/** A record keeps the id that it comes with, so that a model can be read and put back with its relations whole. */
async function identify(records: unknown, errors: ErrorList): Promise<Sent[]> {
  if (!Array.isArray(records) || records.length > MAX_RECORDS) {
    throw HttpError.of(400, 'body', 'records', `records must be a list of at most ${MAX_RECORDS}`);
  }
  const items = new Map<string, Sent>();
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
    await yieldToEventLoop();
  }
  return [...items.values()];
}

/** The records in groups, each record with the stored one that has its id. The order is not kept. */
async function* withStored({ database, model }: Call, sent: Sent[]): AsyncGenerator<Sent[]> {
  for (const batch of batches(sent, ROWS_AT_ONCE)) {
    const waiting = new Map(batch.map((item) => [item.id, item]));
    for await (const records of model ? recordsWithPast(database, model.collection, [...waiting.keys()]) : []) {
      const found = records.map(({ id, data: stored, ...past }) => ({ ...(waiting.get(id) as Sent), stored, past }));
      for (const { id } of found) waiting.delete(id);
      yield found;
    }
    yield [...waiting.values()];
    await yieldToEventLoop();
  }
}

/** One that is changed has been edited, by the caller. */
const pastOf = ({ past, stored }: Sent, data: string, editor: string): Past | undefined =>
  past && data !== stored ? { ...past, updated: Date.now(), authors: [...new Set([...past.authors, editor])] } : past;

export async function checkRecords(
  call: Call,
  modelId: string,
  read: CheckedDefinition,
  records: unknown,
): Promise<CheckedRecords> {
  const { database, config, headers, model, caller } = call;
  const errors = new ErrorList();
  const timeZone = timeZoneOf(headers);
  const mode = hashOf(read.stored) === model?.definitionHash ? undefined : ('migration' as const);
  const sent = (await identify(records, errors)).map((item) => ({ ...item, timeZone, mode }));
  const files = new FileClaims(call, read.spec.outline);
  const source = relatedRecords(database, read, { model: modelId, ids: new Set(sent.map(({ id }) => id)) });
  const checked: (CheckedRecords['items'][number] & { index: number })[] = [];
  let room = config.bodyLimit * MAX_GROWTH;
  for await (const group of withStored(call, sent)) {
    await files.describe(group);
    for await (const slice of read.spec.each('check', group, source)) {
      for (const [item, result] of slice) {
        const { id, index, stored } = item;
        if ('issues' in result) {
          errors.addIssues(result, ['records', index]);
          continue;
        }
        const { data } = result;
        if ((room -= data.length) < 0)
          throw HttpError.of(
            413,
            'body',
            'records',
            'The records are too large, with what their definition adds to them',
          );
        checked.push({ id, index, data, past: pastOf(item, data, caller.id) });
        errors.addIssues({ issues: await files.claim({ id, data, stored }) }, ['records', index]);
      }
    }
    if (errors.isCut) break;
  }
  if (errors.entries.length > 0) throw new HttpError(400, errors);
  return { items: checked.sort((a, b) => a.index - b.index), files };
}
