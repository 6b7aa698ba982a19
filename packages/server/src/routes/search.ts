import { HttpError } from '../protocol/errors.ts';
import type { Route } from '../http/route.ts';
import { ERROR } from '../http/schemas.ts';

export const searchRoutes: Route[] = (['get_search', 'post_search'] as const).map((id) => ({
  id,
  method: id === 'get_search' ? 'GET' : 'POST',
  path: '/models/{model_id}/search/',
  summary: 'Daybed’s Elasticsearch queries. Use q and bbox on the record list instead',
  tag: 'Records',
  statuses: [501],
  output: ERROR,
  handle() {
    throw HttpError.of(501, 'path', 'search', 'There is no Elasticsearch here. Use q and bbox on the record list');
  },
}));
