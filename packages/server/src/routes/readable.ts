import { authorNamesOf, holds } from '../protocol/permissions.ts';
import type { ModelCall } from '../http/route.ts';
import type { RecordFilter } from '../storage/candidates.ts';

/** The records that the caller may read: all, their own, or none. */
export function readableBy({ caller, model: { permissions, collection } }: ModelCall): RecordFilter {
  if (holds(caller, permissions, 'read_all_records')) return { collection };
  return { collection, authors: holds(caller, permissions, 'read_own_records') ? authorNamesOf(caller) : [] };
}
