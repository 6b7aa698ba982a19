import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { createServer } from './index.ts';
import { newStore, png, withFiles } from './testing/files.ts';
import { clientOf, newDatabase, onBothEngines, spawnServer } from './testing/harness.ts';
import { definitionOf, FIRST_SHAPE, PlainModel } from './testing/plain-model.ts';
import { anyStep, SEARCHES } from './testing/steps.ts';

const SEED = 1;

async function startInProcess(database, files) {
  const app = await createServer({ database, files, rateLimit: 0 });
  await app.listen({ port: 0, host: '127.0.0.1' });
  return { ...clientOf(() => app.listeningOrigin), stop: () => app.close() };
}

async function startKillable(database, files) {
  const server = await spawnServer(database, { FORMWORK_FILES: files });
  return { ...server, stop: () => server.child.kill('SIGKILL') && server.exited };
}

/** A server that can be restarted on its database. Calls are the owner's, unless they say otherwise. */
async function restartable(engine, start) {
  const database = await newDatabase(engine);
  const { files } = (await newStore('folder')).options;
  let server = await start(database, files);
  onTestFinished(() => server.stop());
  const [owner, author] = [await server.token(), await server.token()];
  return {
    author,
    upload: (path) => withFiles(server).upload(path, { as: author, name: '0.png', bytes: png() }),
    call: (method, path, options) => server.call(method, path, { as: owner, ...options }),
    async restart() {
      await server.stop();
      server = await start(database, files);
    },
  };
}

/** Takes each step on a new model of the server's and on a plain one, and compares them. */
async function play({ call, restart, upload, author }, steps, seen = new Set()) {
  const model = new PlainModel();
  const path = `/models/${randomUUID()}`;
  const records = `${path}/records`;
  /** Keys stay here when they are free again, so that they are replayed then too. */
  const posted = new Map();
  const idOf = (pick) => [...model.records.keys(), 'chosen'][pick % (model.records.size + 1)];

  /** Sends a write under a guard, checks its status, and says whether it should have acted. */
  async function write(method, target, { body, guard, exists = true, status = 200 }) {
    const hasTag =
      guard === 'current' && exists && (target.endsWith('/definition') || target.startsWith(`${records}/`));
    const headers = {
      'dry run': { 'validate-only': 'true' },
      stale: { 'if-match': '"stale"' },
      'if absent': { 'if-none-match': '*' },
      current: hasTag ? { 'if-match': (await call('GET', target)).headers.get('etag') } : {},
    }[guard];
    const isStopped = status !== 404 && (guard === 'stale' || (guard === 'if absent' && exists));
    const answer = await call(method, target, { body, headers });
    expect(answer.status, `${method} ${target}, ${guard}: ${answer.text}`).toBe(isStopped ? 412 : status);
    return answer.status === 200 && guard !== 'dry run';
  }

  async function create(shape) {
    const permissions = {
      Everyone: ['create_record'],
      [author.credentials.id]: ['update_all_records', 'read_own_records'],
    };
    await write('PUT', path, {
      body: { definition: definitionOf(shape), permissions },
    });
    Object.assign(model, { exists: true, isOpen: true, shape });
  }

  async function post({ body, key, isDryRun }) {
    const first = model.keys.get(key);
    const status = model.statusOfPost(body, key);
    const isChecked = isDryRun && !first;
    const headers = { ...(key && { 'idempotency-key': key }), ...(isChecked && { 'validate-only': 'true' }) };
    const answer = await call('POST', records, { as: undefined, body, headers });
    expect(answer.status, `POST with the key ${key}: ${answer.text}`).toBe(isChecked && status === 201 ? 200 : status);
    if (answer.status === 422) seen.add('another body');
    if (answer.status !== 201) return;
    const { id } = answer.json;
    expect(answer.headers.get('location')).toContain(`${records}/${first?.id ?? id}`);
    expect(id).toBe(first?.id ?? id);
    if (first) {
      if (!model.isOpen) seen.add('a replay to a closed form');
      if (!model.records.has(id)) seen.add('a replay of a deleted record');
      return;
    }
    if (posted.has(key)) seen.add('a key that is free again');
    model.put(id, body);
    if (!key) return;
    model.keys.set(key, { body, id });
    posted.set(key, body);
  }

  /** What a record's values do not show: its times, whose own it is, and whether its file is there. */
  async function traces() {
    const files = [...model.records.values()].flatMap(({ photo }) => (photo ? [`${path}/files/${photo.id}`] : []));
    for (const file of files) expect((await call('GET', file)).status).toBe(200);
    const lists = [{}, { as: author }].map((options) => call('GET', `${records}?meta=true`, options));
    return (await Promise.all(lists)).map(({ json }) => json.records);
  }

  async function putBack(target, query = '') {
    const before = await traces();
    await write('PUT', target, { body: (await call('GET', target + query)).json });
    expect(await traces()).toEqual(before);
  }

  const actions = {
    async attach({ pick }) {
      const id = idOf(pick);
      if (!model.records.has(id) || model.shape.photo !== 'any') return;
      const photo = await upload(path);
      expect((await call('PATCH', `${records}/${id}`, { as: author, body: { photo } })).status).toBe(200);
      model.records.set(id, { ...model.records.get(id), photo });
    },
    async putBackRecord({ pick, hasMeta }) {
      const id = model.stored().find(({ photo }) => photo && pick % 2)?.id ?? idOf(pick);
      if (model.records.has(id)) await putBack(`${records}/${id}`, hasMeta ? '?meta=true' : '');
      if (model.records.get(id)?.photo && model.shape.photo !== 'any') seen.add('a record put back with an old file');
    },
    async putBackModel({ shape }) {
      await actions.define({ shape });
      await putBack(path);
      model.replace(model.shape, model.stored());
      if (model.stored().some(({ photo }) => photo) && model.shape.photo === 'gone')
        seen.add('a model put back with a file whose field left');
    },
    post,
    restart,
    async replay({ pick }) {
      const [key, body] = [...posted][pick % posted.size] ?? [];
      if (key) await post({ key, body });
    },
    async put({ pick, body, guard }) {
      const id = idOf(pick);
      const expected = { exists: model.records.has(id), status: body.name ? 200 : 400 };
      if (await write('PUT', `${records}/${id}`, { body, guard, ...expected })) model.put(id, body);
    },
    async patch({ pick, changes, guard }) {
      const id = idOf(pick);
      const exists = model.records.has(id);
      if (!(await write('PATCH', `${records}/${id}`, { body: changes, guard, exists, status: exists ? 200 : 404 })))
        return;
      model.patch(id, changes);
      const { addr, rows } = model.records.get(id);
      if (addr?.zip && !model.shape.zip) seen.add('a patch beside a nested field that left');
      if (rows?.[0].note && !model.shape.note) seen.add('a patch beside a column that left');
    },
    async delete({ pick, guard }) {
      const id = idOf(pick);
      const exists = model.records.has(id);
      if (await write('DELETE', `${records}/${id}`, { guard, exists, status: exists ? 200 : 404 }))
        model.records.delete(id);
    },
    async define({ shape, guard }) {
      if (await write('PUT', `${path}/definition`, { body: definitionOf(shape), guard })) model.shape = shape;
    },
    async permit({ isOpen, guard }) {
      const body = { Everyone: [isOpen ? 'create_record' : '-create_record'] };
      if (await write('PATCH', `${path}/permissions`, { body, guard })) model.isOpen = isOpen;
    },
    async empty({ guard }) {
      if (await write('DELETE', records, { guard })) model.replace(model.shape, []);
    },
    async replace({ shape, kept, guard }) {
      const body = { definition: definitionOf(shape), records: model.stored().filter((_, n) => kept[n % kept.length]) };
      // Records that come with a new definition must meet it.
      const isRefused =
        !isDeepStrictEqual(shape, model.shape) &&
        ['smaller', 'another type'].includes(shape.photo) &&
        body.records.some(({ photo }) => photo);
      if (await write('PUT', path, { body, guard, status: isRefused ? 400 : 200 })) model.replace(shape, body.records);
    },
    async remake({ shape, guard }) {
      if (!(await write('DELETE', path, { guard }))) return;
      model.replace(shape, []);
      model.exists = false;
      await actions.replay({ pick: 0 });
      await create(shape);
    },
  };

  const compare = async (target, expected) =>
    expect((await call('GET', target)).json, `GET ${target}`).toEqual(expected);
  const compareSearch = (word) => compare(`${records}?q=${word}`, { records: model.list(word) });

  await create(FIRST_SHAPE);
  for (const [n, step] of steps.entries()) {
    await actions[step.type](step);
    await compare(records, { records: model.list() });
    if (step.shape) await compare(`${path}/definition`, definitionOf(model.shape));
    if (n % 3 === 0) await compare(`${path}/counts`, model.counts());
    else if (n % 3 === 1) await compareSearch(step.search);
    else await compare(`${path}/counts?q=${step.search}`, model.counts(step.search));
  }
  for (const word of SEARCHES) await compareSearch(word);
}

onBothEngines((engine) => {
  test('any sequence of writes, changes, replays and restarts leaves what a plain model holds', async () => {
    const server = await restartable(engine, startInProcess);
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep, { maxLength: 60, size: 'max' }), (steps) => play(server, steps, seen)),
      { seed: SEED, numRuns: 24, endOnFailure: true, includeErrorInReport: true },
    );
    // The sequences must reach the cases that matter.
    expect([...seen].toSorted((a, b) => a.localeCompare(b))).toEqual([
      'a key that is free again',
      'a model put back with a file whose field left',
      'a patch beside a column that left',
      'a patch beside a nested field that left',
      'a record put back with an old file',
      'a replay of a deleted record',
      'a replay to a closed form',
      'another body',
    ]);
  }, 300_000);

  test('and so does one in which the process is killed', async () => {
    const server = await restartable(engine, startKillable);
    const between = fc.sample(
      anyStep.filter(({ type }) => type !== 'restart'),
      { seed: SEED, numRuns: 60 },
    );
    const afterKill = [{ type: 'restart' }, ...[0, 1, 2].map((pick) => ({ type: 'replay', pick }))];
    const steps = between.flatMap((step, n) =>
      n % 20 === 19 ? [step, ...afterKill.map((next) => ({ ...next, search: step.search }))] : [step],
    );
    await expect(play(server, steps)).resolves.toBeUndefined();
  }, 300_000);
});
