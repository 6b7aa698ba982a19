import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { cp, mkdir, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { hasS3 } from '../../../../../scripts/s3.mjs';
import { failure, formwork, run } from '../../testing/command.ts';
import { newStore, png, serveFiles, withFiles } from '../../testing/files.ts';
import { newDatabase, scratch, spawnServer } from '../../testing/harness.ts';
import { isInstalled } from '../../testing/zip-readers.ts';

const PATH = '/models/trees';
const newFolder = () => join(scratch, randomUUID());

async function start(options) {
  const server = await serveFiles(options);
  await server.call('PUT', `${PATH}/definition`, { body: [{ name: 'photo', type: 'file' }] });
  async function add(id, bytes = png(20_000)) {
    const photo = await server.upload(PATH, { bytes });
    expect((await server.call('PUT', `${PATH}/records/${id}`, { body: { photo } })).status).toBe(200);
    return { photo, bytes };
  }
  return { ...server, add };
}

/** Takes a backup while records are added, and while others keep changing their files. Gives those that it must hold. */
async function underWrites({ add }, backUp, { replacesFiles = true } = {}) {
  const acknowledged = new Map();
  let isOver = false;
  async function write(isAdding) {
    for (let id; !isOver;) {
      const { bytes } = await add((id = isAdding ? randomUUID() : 'edited'));
      if (isAdding) acknowledged.set(id, bytes);
    }
  }
  const writers = Promise.all([true, true, !replacesFiles].map(write));
  await expect.poll(() => acknowledged.size, { timeout: 20_000 }).toBeGreaterThan(20);
  const before = new Map(acknowledged);
  expect(await backUp().finally(() => (isOver = true))).toMatchObject({ status: 0 });
  await writers;
  expect(acknowledged.size).toBeGreaterThan(before.size);
  return before;
}

async function expectWhole(options, acknowledged) {
  const { call, download } = await serveFiles(options);
  const { records } = (await call('GET', `${PATH}/records`)).json;
  expect(records.map(({ id }) => id)).toEqual(expect.arrayContaining([...acknowledged.keys()]));
  for (const { id, photo } of records) {
    const { status, bytes } = await download(PATH, photo);
    expect([status, bytes.equals(acknowledged.get(id) ?? bytes)]).toEqual([200, true]);
  }
}

async function restored(folder) {
  const home = newFolder();
  await cp(folder, home, { recursive: true });
  return { database: join(home, 'formwork.sqlite') };
}

test('a backup taken under writes and uploads has every acknowledged record with its file, night after night', async () => {
  const [database, folder] = [await newDatabase('sqlite'), newFolder()];
  const server = await start({ database });
  for (let night = 0; night < 2; night++) {
    const acknowledged = await underWrites(server, () => formwork('backup', folder, '--database', database));
    await expectWhole(await restored(folder), acknowledged);
  }
  const paths = ['', ...readdirSync(folder, { recursive: true })];
  expect(paths.filter((path) => statSync(join(folder, path)).mode & 0o077)).toEqual([]);
});

test('a backup that finds a file lost says which, and leaves the last good copy', async () => {
  const [database, folder] = [await newDatabase('sqlite'), newFolder()];
  const { add, call } = await start({ database });
  const backUp = () => formwork('backup', folder, '--database', database);
  const first = await add('first');
  await backUp();
  await call('DELETE', `${PATH}/records/first`);
  const { photo } = await add('second');
  await rm(join(`${database}-files`, photo.id.slice(0, 2), photo.id));
  expect(await backUp()).toEqual(failure(`${photo.id}, of the record “second” in “trees”`));
  await expectWhole(await restored(folder), new Map([['first', first.bytes]]));

  await call('DELETE', `${PATH}/records/second`);
  expect((await backUp()).stdout).toContain('with 0 files');
  expect(readdirSync(folder, { recursive: true }).join()).not.toContain(first.photo.id);
});

test('it overwrites no database but its own copy, and names the tools for PostgreSQL', async () => {
  const [own, other] = [newFolder(), newFolder()].map((folder) => join(folder, 'formwork.sqlite'));
  for (const database of [own, other]) {
    await mkdir(dirname(database));
    await start({ database });
  }
  expect(await formwork('backup', dirname(own), '--database', own)).toEqual(failure('the server’s own data'));
  expect(await formwork('backup', dirname(other), '--database', own)).toEqual(failure('is not a backup'));
  expect(await formwork('backup', newFolder(), '--database', 'postgres://127.0.0.1:1/a')).toEqual(failure('pg_dump'));
});

test('a file that the store has lost since the last backup stays in the copy, and is reported', async () => {
  const [database, folder] = [await newDatabase('sqlite'), newFolder()];
  const { bytes } = await (await start({ database })).add('first');
  await formwork('backup', folder, '--database', database);
  await rm(`${database}-files`, { recursive: true });
  expect(await formwork('backup', folder, '--database', database)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The backup still has them'),
  });
  await expectWhole(await restored(folder), new Map([['first', bytes]]));
});

test('a copy is replaced only by its own database, and not while it is served or once it has been written to', async () => {
  const [database, other, folder] = [await newDatabase('sqlite'), await newDatabase('sqlite'), newFolder()];
  for (const each of [database, other]) await start({ database: each });
  const backUp = (from = database) => formwork('backup', folder, '--database', from);
  await backUp();
  expect(await backUp(other)).toEqual(failure('is the backup of another database'));
  async function whileServed(work) {
    const server = withFiles(await spawnServer(join(folder, 'formwork.sqlite')));
    await work(server);
    server.child.kill('SIGKILL');
    await server.exited;
  }
  await whileServed(async () => expect(await backUp()).toEqual(failure('is in use by a server')));
  expect((await backUp()).status).toBe(0);
  await whileServed(async ({ call, upload }) =>
    call('POST', `${PATH}/records`, { body: { photo: await upload(PATH) } }),
  );
  expect(await backUp()).toEqual(failure('records that were written after it was copied'));
});

/** The commands in the manual, as they stand there. */
const MANUAL = readFileSync(join(import.meta.dirname, '../../../../../docs/running.md'), 'utf8');
const stepsFor = (command) => MANUAL.split('```').find((block) => block.startsWith('sh') && block.includes(command));

test.skipIf(!hasS3 || !inject('postgres') || !isInstalled('rclone'))(
  'the manual’s steps back up PostgreSQL and S3 under writes, twice, and restore them',
  async () => {
    const [live, copy, fresh] = [await newStore('s3'), await newStore('s3'), await newStore('s3')];
    const [database, empty] = [await newDatabase('postgres'), await newDatabase('postgres')];
    const { endpoint, region, key, secret } = live.options.s3;
    const remote = { TYPE: 's3', PROVIDER: 'Other', ENDPOINT: endpoint, REGION: region };
    const settings = Object.entries({ ...remote, ACCESS_KEY_ID: key, SECRET_ACCESS_KEY: secret });
    const placeOf = ({ options }) => options.files.replace('s3://', 'store:');
    const follow = (command, url, files) =>
      run('sh', ['-c', stepsFor(command).slice('sh'.length)], {
        ...Object.fromEntries(settings.map(([name, value]) => [`RCLONE_CONFIG_STORE_${name}`, value])),
        HOME: scratch,
        DATABASE_URL: url,
        FILES: placeOf(files),
        COPY: placeOf(copy),
      });
    const server = await start({ database, ...live.options });
    expect((await follow('pg_dump', database, live)).status).toBe(0);
    const acknowledged = await underWrites(server, () => follow('pg_dump', database, live), { replacesFiles: false });
    expect(await follow('pg_restore', empty, fresh)).toMatchObject({ status: 0 });
    await expectWhole({ database: empty, ...fresh.options }, acknowledged);
  },
);
