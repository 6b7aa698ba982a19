import { fieldTypes } from '@formwork/spec';
import { sql } from 'kysely';
import { docsPage } from '../describe/docs-page.ts';
import { openApi } from '../describe/openapi.ts';
import { spore } from '../describe/spore.ts';
import { assertStoreIsThere } from '../byte-stores/check-store.ts';
import type { Route } from '../http/route.ts';
import { listOf, objectOf, STRING } from '../http/schemas.ts';

// Not read from package.json, which is elsewhere when Formwork is installed as one package. A test keeps the two equal.
const version = '0.2.0';
const shared = { method: 'GET', tag: 'Service' } as const;

export const serviceRoutes: Route[] = [
  {
    ...shared,
    id: 'hello',
    path: '/',
    summary: 'Say hello',
    output: objectOf({ daybed: { const: 'hello' }, version: STRING, url: STRING }),
    handle: ({ baseUrl }) => ({ body: { daybed: 'hello', version, url: `${baseUrl}/v1` } }),
  },
  {
    ...shared,
    id: 'get_health',
    path: '/health',
    summary: 'Check that the server can reach its database, and has its folder of files',
    output: objectOf({ status: { const: 'ok' } }),
    async handle({ database, store }) {
      await sql`select 1`.execute(database.queries);
      await assertStoreIsThere(database, store);
      return { body: { status: 'ok' } };
    },
  },
  {
    ...shared,
    id: 'get_fields',
    path: '/fields',
    summary: 'List the field types',
    output: listOf(
      objectOf({ name: STRING, default_hint: STRING, parameters: listOf({ type: 'object' }) }, [
        'name',
        'default_hint',
      ]),
    ),
    handle: ({ config }) => ({
      body: Array.from(fieldTypes(config.plugins).values(), ({ name, description = '', parameters }) => ({
        name,
        default_hint: description,
        parameters,
      })),
    }),
  },
  {
    ...shared,
    id: 'get_openapi',
    path: '/openapi.json',
    summary: 'Describe the API in OpenAPI 3.1',
    output: { type: 'object' },
    handle: ({ routes, baseUrl }) => ({ body: openApi(routes, baseUrl, version) }),
  },
  {
    ...shared,
    id: 'get_spore',
    path: '/spore',
    summary: 'Describe the API in SPORE',
    output: { type: 'object' },
    handle: ({ routes, baseUrl }) => ({ body: spore(routes, baseUrl, version) }),
  },
  {
    ...shared,
    id: 'get_docs',
    path: '/docs',
    summary: 'Describe the API as a page',
    produces: ['text/html'],
    output: STRING,
    handle: ({ routes }) => ({
      body: docsPage(routes, version),
      headers: { 'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'" },
    }),
  },
];
