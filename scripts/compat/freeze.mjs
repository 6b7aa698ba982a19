// Records what the built packages promise, in compat/VERSION, and has their server make the database fixtures.
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from '@formwork/server';
import { manifestOf, ROOT } from '../packages.mjs';
import { converseWith } from './conversation.mjs';
import { freezeDatabases } from './databases.mjs';
import { REQUESTS } from './requests.mjs';
import { cssTokens, entryPoints, exportsOf, flags, operationsOf, variables } from './surface.mjs';

const { version } = manifestOf(ROOT);
const folder = join(ROOT, 'compat', version);
if (existsSync(join(folder, 'surface.json'))) throw new Error(`${version} is frozen already. Raise the version first`);
const write = (name, value) => writeFileSync(join(folder, name), `${JSON.stringify(value, null, 2)}\n`);

async function record(url) {
  const send = converseWith(url);
  const conversation = [];
  for (const { only, ...request } of REQUESTS) {
    const { body, ...response } = await send(request);
    // An error's wording may change.
    for (const error of body.errors ?? []) delete error.description;
    if (!only) response.body = body;
    else if (only.length > 0) response.body = Object.fromEntries(only.map((name) => [name, body[name]]));
    conversation.push({ request, response });
  }
  return conversation;
}

cpSync(join(ROOT, 'api'), join(folder, 'types'), { recursive: true });
const app = await createServer({ database: ':memory:' });
try {
  write('conversation.json', await record(await app.listen({ port: 0, host: '127.0.0.1' })));
  write('surface.json', {
    exports: exportsOf(entryPoints()),
    cssTokens: cssTokens(),
    fieldTypes: (await app.inject('/v1/fields')).json().map(({ name }) => name),
    operations: operationsOf((await app.inject('/v1/openapi.json')).json()),
    flags: flags(),
    variables: variables(),
  });
} finally {
  await app.close();
}
await freezeDatabases(version);
