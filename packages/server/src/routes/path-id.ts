import { HttpError } from '../protocol/errors.ts';
import type { Call } from '../http/route.ts';
import { ID_RULE, isId } from '../storage/ids.ts';

/** An id from the path, for a route that may create something under it. */
export function pathId({ params }: Call, name: 'model_id' | 'record_id'): string {
  const id = params[name];
  if (!isId(id)) throw HttpError.of(400, 'path', name, ID_RULE);
  return id;
}
