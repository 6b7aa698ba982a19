import { authorNamesOf, holds } from '../access/permissions.ts';
import { writeRecords } from '../formats/format.ts';
import { jsonFormat } from '../formats/json.ts';
import type { ModelCall } from '../http/route.ts';
import type { RecordFilter } from '../storage/candidates.ts';
import { scanRecords } from '../storage/scan.ts';

/** The records that the caller may read: all, their own, or none. */
export function readableBy({ caller, model: { permissions, collection } }: ModelCall): RecordFilter {
  if (holds(caller, permissions, 'read_all_records')) return { collection };
  return { collection, authors: holds(caller, permissions, 'read_own_records') ? authorNamesOf(caller) : [] };
}

/** `{…beside, records}`, as a stream. It reads nothing until it is sent. */
export async function readableRecords(call: ModelCall, beside?: object): Promise<AsyncIterable<string>> {
  const { spec } = await call.specs.of(call.model);
  return writeRecords(jsonFormat(spec, beside), scanRecords(call.database, readableBy(call)));
}
