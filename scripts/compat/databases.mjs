// Has the built server fill a database and a file store on each engine, and keeps them as fixtures for storage/upgrade.test.ts.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from '@formwork/server';
import { ROOT } from '../packages.mjs';
import { postgresProgram, startPostgres } from '../postgres.mjs';

const FIXTURES = join(ROOT, 'packages/server/src/storage/fixtures');
const optional = (name, type, more) => ({ name, type, required: false, ...more });
// prettier-ignore
const SQUARE = [[[13, 52], [14, 52], [14, 53], [13, 53], [13, 52]]];

async function fill(database, files) {
  const app = await createServer({ database, files });
  async function call(method, path, as, body, headers) {
    const authorization = as && { authorization: `Bearer ${as.token}` };
    const answer = await app.inject({ method, url: `/v1${path}`, body, headers: { ...authorization, ...headers } });
    if (answer.statusCode >= 300) throw new Error(`${method} ${path}: ${answer.body}`);
    return { ...answer.json(), etag: answer.headers.etag };
  }
  const signIn = (name) => call('POST', '/tokens', undefined, undefined, { authorization: `Token ${name}` });
  const [owner, author, revoked] = [await signIn('owner'), await signIn('author'), await signIn('revoked')];
  await call('DELETE', `/tokens/${revoked.credentials.id}`, revoked);
  const put = (id, definition, permissions, records) =>
    call('PUT', `/models/${id}`, owner, { definition, permissions, records });

  const address = [{ name: 'street', type: 'string' }, optional('zip', 'string')];
  await put('address', { title: 'Address', fields: address }, { Authenticated: ['read_definition'] });
  await put(
    'cities',
    { title: 'Cities', fields: [{ name: 'name', type: 'string' }, optional('at', 'point')] },
    { Everyone: ['read_definition', 'read_all_records'] },
  );
  await call('PUT', '/models/cities/records/lodz', owner, { name: 'Łódź', at: [19.46, 51.76] });
  await call('PUT', '/models/cities/records/berlin', owner, { name: 'Berlin', at: [13.4, 52.52] });

  const kinds = [
    { value: 'p', label: 'Park' },
    { value: 'w', label: 'Footpath' },
  ];
  const fields = [
    { name: 'name', type: 'string' },
    optional('kind', 'enum', { choices: kinds }),
    optional('city', 'oneof', { model: 'cities' }),
    optional('address', 'object', { model: 'address' }),
    optional('area', 'polygon'),
    optional('route', 'line'),
    optional('pin', 'password'),
    optional('note', 'text'),
  ];
  const own = ['read_definition', 'create_record', 'read_own_records', 'update_own_records', 'delete_own_records'];
  await put('places', { title: 'Places', fields: [...fields, optional('dropped', 'int')] }, { Authenticated: own });
  const place = (id, as, values) => call('PUT', `/models/places/records/${id}`, as, values);
  await place('park', owner, {
    name: 'Tiergarten',
    kind: 'p',
    city: 'berlin',
    address: { street: 'Straße des 17. Juni', zip: '10785' },
    area: SQUARE,
    pin: 'hunter2',
    dropped: 7,
  });
  // prettier-ignore
  const route = [[19.45, 51.75], [19.46, 51.77]];
  await place('walk', author, { name: 'Große Straße', kind: 'w', city: 'lodz', route, note: `'"\\\n\0\ud800 🌳` });
  await place('gone', author, { name: 'Deleted' });
  await call('DELETE', '/models/places/records/gone', author);
  await call('PUT', '/models/places/definition', owner, { title: 'Places', fields });

  const properties = { title: { type: 'string' }, tags: { type: 'array', items: { type: 'string' } } };
  const schema = { $schema: 'https://json-schema.org/draft/2020-12/schema', type: 'object', properties };
  await put('books', { ...schema, title: 'Books', required: ['title'] });
  await call('PUT', '/models/books/records/promised', owner, { title: 'Ziemia obiecana', tags: ['Łódź', ''] });

  const poll = { definition: { title: 'Poll', fields: [{ name: 'town', type: 'string' }] } };
  const { id } = await call('POST', '/models', undefined, poll, { 'idempotency-key': 'the-poll' });
  await call('POST', `/models/${id}/records`, undefined, { town: 'Łódź' }, { 'idempotency-key': 'first-answer' });
  await call('POST', `/models/${id}/records`, author, { town: 'Gießen' }, { 'idempotency-key': 'second-answer' });

  const scans = optional('scans', 'file', { size: '1+' });
  const claim = [{ name: 'who', type: 'string' }, optional('receipt', 'file'), scans];
  await put('claims', { title: 'Claims', fields: [...claim, optional('dropped', 'file')] }, { Authenticated: own });
  async function upload(field, name) {
    const path = `/models/claims/files?${new URLSearchParams({ field, name })}`;
    const { etag: _, ...file } = await call('POST', path, author, `Bytes of ${name}`, { 'content-type': 'text/plain' });
    return file;
  }
  const attached = {
    receipt: await upload('receipt', 'reçu.txt'),
    scans: [await upload('scans', 'front.txt'), await upload('scans', 'back.txt')],
    dropped: await upload('dropped', 'dropped.txt'),
  };
  await call('PUT', '/models/claims/records/taxi', author, { who: 'Ada', ...attached });
  await call('PUT', '/models/claims/definition', owner, { title: 'Claims', fields: claim });
  const unattached = await upload('receipt', 'waiting.txt');
  const { etag: _, ...taxi } = await call('GET', '/models/claims/records/taxi?meta=true', owner);

  // A form that the demo closed, and its note of who could answer.
  const notes = `closed-forms-${owner.credentials.id}`;
  await put('closed', { title: 'Closed poll', fields: poll.definition.fields }, { Everyone: ['read_definition'] });
  await call('PATCH', '/models/closed/permissions', owner, { [owner.credentials.id]: ['-create_record'] });
  await put(notes, { title: 'Closed forms', fields: [{ name: 'answerers', type: 'list', item: { type: 'string' } }] });
  await call('PUT', `/models/${notes}/records/closed`, owner, { answerers: [owner.credentials.id, 'system.Everyone'] });

  // What the server chose, and a client may still hold.
  const { records } = await call('GET', `/models/${id}/records`);
  const { etag } = await call('GET', '/models/places/records/park', owner);
  const { next: cursor } = await call('GET', '/models/cities/records?limit=1');
  await app.close();
  const answers = records.map((record) => record.id);
  return { owner, author, revoked, poll: id, answers, etag, cursor, taxi, unattached };
}

export async function freezeDatabases(version) {
  const path = (extension) => join(FIXTURES, `release-${version}.${extension}`);
  const postgres = await startPostgres();
  try {
    const issued = {
      sqlite: await fill(path('sqlite'), path('sqlite-files')),
      postgres: await fill(postgres.url, path('sql-files')),
    };
    writeFileSync(path('json'), `${JSON.stringify(issued, null, 2)}\n`);
    const flags = ['--inserts', '--no-owner', '--no-privileges', postgres.url];
    const dump = execFileSync(postgresProgram('pg_dump'), flags, { encoding: 'utf8' });
    // Only psql reads backslash commands, and an older PostgreSQL does not know a newer one's time-outs.
    writeFileSync(path('sql'), dump.replace(/^(?:--|\\|SET \w+_timeout).*\n/gm, '').replace(/\n{2,}/g, '\n'));
  } finally {
    postgres.remove();
  }
}
