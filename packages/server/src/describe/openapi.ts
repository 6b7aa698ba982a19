import { STATUS_CODES } from 'node:http';
import { ANY_TYPE, headersOf, JSON_TYPE, type Parameter, type Route, statusesOf } from '../http/route.ts';
import { ERROR, STRING } from '../http/schemas.ts';
import { pathParameters, permissionNote } from './about.ts';

const parametersIn = (place: string, declared: Record<string, Parameter> = {}): object[] =>
  Object.entries(declared).map(([name, { description, pattern, required }]) => ({
    name,
    in: place,
    description,
    required,
    schema: { ...STRING, ...(pattern && !pattern.flags && { pattern: pattern.source }) },
  }));

function operation(route: Route): object {
  const { produces = [JSON_TYPE], input, output } = route;
  const statuses = statusesOf(route);
  const content = Object.fromEntries(produces.map((type, index) => [type, index === 0 ? { schema: output } : {}]));
  const body = route.streamsBody ? { [ANY_TYPE]: {} } : input && { [JSON_TYPE]: { schema: input } };
  return {
    operationId: route.id,
    summary: route.summary,
    description: permissionNote(route),
    tags: [route.tag],
    parameters: [
      ...pathParameters(route).map((name) => ({ name, in: 'path', required: true, schema: STRING })),
      ...parametersIn('query', route.query),
      ...parametersIn('header', headersOf(route)),
    ],
    requestBody: body && { required: true, content: body },
    responses: {
      ...Object.fromEntries(statuses.map((status) => [status, { description: STATUS_CODES[status], content }])),
      default: { $ref: '#/components/responses/Error' },
    },
  };
}

export function openApi(routes: readonly Route[], baseUrl: string, version: string): object {
  const paths = Array.from(
    Map.groupBy(routes, ({ path }) => path),
    ([path, declared]): [string, object] => {
      return [
        `/v1${path}`,
        Object.fromEntries(declared.map((route) => [route.method.toLowerCase(), operation(route)])),
      ];
    },
  );
  return {
    openapi: '3.1.0',
    info: { title: 'Formwork', version, license: { name: 'MIT', identifier: 'MIT' } },
    servers: [{ url: baseUrl }],
    security: [{}, { bearer: [] }, { basic: [] }, { hawk: [] }],
    paths: Object.fromEntries(paths),
    components: {
      responses: {
        Error: { description: 'Every problem that was found', content: { [JSON_TYPE]: { schema: ERROR } } },
      },
      securitySchemes: Object.fromEntries(
        ['bearer', 'basic', 'hawk'].map((scheme) => [scheme, { type: 'http', scheme }]),
      ),
    },
  };
}
