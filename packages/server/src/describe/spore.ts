import { ACCESS } from '../access/table.ts';
import { type Route, statusesOf } from '../http/route.ts';
import { pathParameters } from './about.ts';

const queryNames = ({ query = {} }: Route, areRequired: boolean): string[] =>
  Object.keys(query).filter((name) => (query[name]?.required ?? false) === areRequired);

export function spore(routes: readonly Route[], baseUrl: string, version: string): object {
  const methods = routes.map((route): [string, object] => [
    route.id,
    {
      method: route.method,
      path: route.path.replace(/\{(\w+)\}/g, ':$1'),
      description: route.summary,
      formats: ['json'],
      required_params: [...pathParameters(route), ...queryNames(route, true)],
      optional_params: queryNames(route, false),
      required_payload: route.input !== undefined || route.streamsBody === true,
      expected_status: statusesOf(route),
      authentication: ACCESS[route.id].needs.length > 0,
    },
  ]);
  return { name: 'daybed', base_url: `${baseUrl}/v1`, version, methods: Object.fromEntries(methods) };
}
