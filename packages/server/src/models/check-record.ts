import { type JsonObject, type Path, type Source, validateAsync } from '@formwork/spec';
import { isRecord } from '@formwork/spec/internal';
import { HttpError } from '../http/errors.ts';
import type { Call } from '../http/route.ts';
import { findModel } from '../storage/models.ts';
import { existingIds, type RecordContent } from '../storage/records.ts';
import type { Database } from '../storage/tables.ts';
import { withinDeadline } from './deadline.ts';
import { indexRecord } from './index-record.ts';
import type { ReadSpec } from './specs.ts';

/** `replaced` is a model whose records are about to be just these, so ids are looked up there instead. */
export function storedSource(
  database: Database,
  replaced?: { model: string; ids: Set<string> },
): Pick<Source, 'lookup'> {
  async function find(id: string, ids: string[]): Promise<string[]> {
    if (id === replaced?.model) return ids.filter((candidate) => replaced.ids.has(candidate));
    const model = await findModel(database, id);
    return model ? existingIds(database, model.collection, ids) : [];
  }
  return { lookup: async (model, ids) => (await find(model, ids)).map((value) => ({ value, label: value })) };
}

/** Runs the synchronous part of checking records, under a deadline if the definition could make that long. */
export function guarded<Value>({ headers }: Call, { canRunLong }: ReadSpec, work: () => Value): Value {
  return canRunLong ? withinDeadline(Number(headers['content-length']) || 0, work) : work();
}

export async function checkRecord(
  { spec }: ReadSpec,
  input: unknown,
  source: Pick<Source, 'lookup'>,
  prefix: Path = [],
): Promise<JsonObject> {
  if (!isRecord(input))
    throw HttpError.fromIssues([{ path: [], code: 'not_object', message: 'A record must be an object' }], prefix);
  // A record that was read comes back with its id, which is none of its values.
  const { id: _, ...values } = input;
  const result = await validateAsync(spec, values, { source });
  if (!result.ok) throw HttpError.fromIssues(result.issues, prefix);
  return result.value;
}

export const contentOf = ({ spec }: ReadSpec, id: string, record: JsonObject): RecordContent => ({
  id,
  data: JSON.stringify(record),
  ...indexRecord(spec, record),
});
