import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { environmentOf, hasS3 } from '../../../../scripts/s3.mjs';
import { WORKBOOK_TYPE } from '../formats/workbook/parts.ts';
import { ledgerOf, newStore, onBothStores, png, serveFiles, withFiles } from '../testing/files.ts';
import { newDatabase, onBothEngines, scratch, spawnServer } from '../testing/harness.ts';

vi.mock('node:fs/promises', { spy: true });

const FIELDS = [{ name: 'photo', type: 'file' }];
const isLinux = process.platform === 'linux';

async function setUp(kind, engine) {
  const [store, database] = [await newStore(kind), await newDatabase(engine)];
  const start = async () => withFiles(await spawnServer(database, environmentOf(store.options)));
  const first = await start();
  return { store, start, first, ledger: await ledgerOf(database), path: await first.model(FIELDS) };
}

async function kill({ child, exited }) {
  child.kill('SIGKILL');
  await exited;
}

onBothStores((kind, engine) => {
  test('a kill in mid-upload leaves only what the sweep removes', async () => {
    const { first, start, path, ledger, store } = await setUp(kind, engine);
    first.begin(path, 5_000_000).write(png(2_000_000));
    await expect.poll(ledger.states).toEqual(['arriving']);
    // S3 shows nothing of a file until it is whole.
    await expect.poll(store.ids).toHaveLength(kind === 'folder' ? 1 : 0);
    await kill(first);
    await ledger.age(0.1);
    await start();
    await expect.poll(ledger.states).toEqual([]);
    expect([await store.ids(), await ledger.bytes()]).toEqual([[], 0]);
  });

  test('an upload that SIGTERM cuts off gives its room back', async () => {
    const { first, path, ledger } = await setUp(kind, engine);
    first.begin(path, 5_000_000).write(png(2_000_000));
    await expect.poll(ledger.states).toEqual(['arriving']);
    first.child.kill('SIGTERM');
    await first.exited;
    expect(await ledger.bytes()).toBe(0);
  });

  test('after a kill between a file and its record, the record is sent again and has its file', async () => {
    const { first, start, path } = await setUp(kind, engine);
    const bytes = png(500_000);
    const photo = await first.upload(path, { bytes });
    await kill(first);
    const next = await start();
    expect((await next.call('POST', `${path}/records`, { body: { photo } })).status).toBe(201);
    expect((await next.download(path, photo)).bytes.equals(bytes)).toBe(true);
  });

  test('after kills among uploads, edits and deletions, the store holds the records’ files and no more', async () => {
    const { first, start, path, ledger, store } = await setUp(kind, engine);
    let server = first;
    for (const steps of [7, 19, 30, 44]) {
      let done = 0;
      const { call, upload, child, exited } = server;
      const step = (value) => (++done === steps && child.kill('SIGKILL'), value);
      async function work(worker) {
        for (let round = 0; ; round++) {
          const address = `${path}/records/${worker}-${round % 2}`;
          const photo = step(await upload(path, { bytes: png(80_000) }));
          step(await call('PUT', address, { body: { photo } }));
          if (round % 3 === 2) step(await call('DELETE', address));
        }
      }
      await Promise.allSettled([1, 2, 3, 4].map(work));
      expect(done).toBeGreaterThanOrEqual(steps);
      await exited;
      await ledger.age(8);
      server = await start();
      const held = (await server.call('GET', `${path}/records`)).json.records.map(({ photo }) => photo);
      await expect.poll(ledger.states).toEqual(held.map(() => 'held'));
      expect(new Set(await store.ids())).toEqual(new Set(held.map(({ id }) => id)));
      for (const file of held) expect((await server.download(path, file)).bytes).toHaveLength(80_000);
      expect(await ledger.bytes()).toBe(held.length * 80_000);
    }
  });
});

onBothEngines((engine) => {
  test.skipIf(!isLinux)('a disk that stops taking bytes in mid-file gives 507, and room ends it', async () => {
    const { first, path, ledger, store } = await setUp('folder', engine);
    const allow = (bytes) => execFileSync('prlimit', [`--pid=${first.child.pid}`, `--fsize=${bytes}:`]);
    allow(3_000_000);
    const { status, json } = await first.send(path, png(8_000_000));
    expect([status, json.errors[0].code, await store.ids()]).toEqual([507, 'store_full', []]);
    await expect.poll(ledger.bytes).toBe(0);
    allow('unlimited');
    expect((await first.send(path, png(8_000_000))).status).toBe(201);
  });
});

test.skipIf(!isLinux)('a disk that is full already gives 507', async () => {
  const { model, send } = await serveFiles({ database: await newDatabase('sqlite') });
  const path = await model(FIELDS);
  await send(path, png());
  const { open: realOpen } = await vi.importActual('node:fs/promises');
  vi.mocked(open).mockImplementation((name, flags) =>
    realOpen(flags === 'wx' ? '/dev/full' : name, flags === 'wx' ? 'w' : flags),
  );
  onTestFinished(() => vi.mocked(open).mockRestore());
  expect((await send(path, png())).status).toBe(507);
});

test('a file that the store has lost is a 404, and is named in the zip', async () => {
  const { options } = await newStore('folder');
  const { model, upload, call, download } = await serveFiles({ database: ':memory:', ...options });
  const path = await model(FIELDS);
  const [lost, kept] = [await upload(path), await upload(path)];
  await call('PUT', `${path}/records/lost`, { body: { photo: lost } });
  await call('PUT', `${path}/records/kept`, { body: { photo: kept } });
  await rm(join(options.files, lost.id.slice(0, 2), lost.id));
  const { status, bytes } = await download(path, lost);
  expect([status, JSON.parse(bytes.toString()).status]).toEqual([404, 'error']);
  const zip = unzipSync((await download(path)).bytes);
  expect(Object.keys(zip)).toEqual(['kept/photo/a.png', '%missing.txt']);
  expect(strFromU8(zip['%missing.txt'])).toContain('lost/photo/a.png');
});

/** Listens on one port for one test. Stopped, it drops its connections and refuses new ones. */
async function listener(onConnection) {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.on('error', () => {}));
    onConnection(socket);
  });
  const listen = (port) => once(server.listen(port, '127.0.0.1'), 'listening');
  await listen(0);
  const { port } = server.address();
  function stop() {
    server.close();
    for (const socket of sockets) socket.destroy();
  }
  onTestFinished(stop);
  return { endpoint: `http://127.0.0.1:${port}`, stop, start: () => listen(port) };
}

test.skipIf(!hasS3)('while S3 is stopped files get 503 and records go on, and it all recovers', async () => {
  const [store, database] = [await newStore('s3'), await newDatabase('sqlite')];
  const { port } = new URL(store.options.s3.endpoint);
  const s3 = await listener((near) => {
    const far = connect(Number(port), '127.0.0.1').on('error', () => near.destroy());
    near
      .on('close', () => far.destroy())
      .pipe(far)
      .pipe(near);
  });
  const options = { database, ...store.options, s3: { ...store.options.s3, endpoint: s3.endpoint } };
  const { model, upload, send, begin, call, download } = await serveFiles(options);
  const [path, ledger] = [await model(FIELDS), await ledgerOf(database)];
  const [kept, deleted] = [await upload(path), await upload(path)];
  await call('PUT', `${path}/records/deleted`, { body: { photo: deleted } });
  const underWay = begin(path, 400_000);
  underWay.write(png(200_000));
  await expect.poll(ledger.states).toContain('arriving');

  s3.stop();
  const answers = [
    await call('PUT', `${path}/records/kept`, { body: { photo: kept } }),
    await call('DELETE', `${path}/records/deleted`),
    await underWay.end(png(200_000)).answer,
    await send(path, png(3_000_000)),
    await download(path, kept),
    await download(path),
  ];
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 503, 503, 503, 503]);
  expect(await store.ids()).toContain(deleted.id);

  await s3.start();
  expect([(await download(path, kept)).status, (await send(path, png())).status]).toEqual([200, 201]);
  await ledger.age(8);
  await serveFiles(options);
  await expect.poll(ledger.states).toEqual(['held']);
  expect([await store.ids(), await ledger.bytes()]).toEqual([[kept.id], 100]);
});

test.skipIf(!hasS3)('a wrong secret or a missing bucket stops the server from starting', async () => {
  const { options } = await newStore('s3');
  const start = (wrong) => serveFiles({ database: ':memory:', ...options, ...wrong });
  await expect(start({ files: 's3://no-such-bucket' })).rejects.toThrow('the bucket in FORMWORK_FILES');
  await expect(start({ s3: { ...options.s3, secret: 'wrong' } })).rejects.toThrow('FORMWORK_S3_SECRET');
});

test('a missing or empty folder of files is a failure of the server, and not of each file', async () => {
  const [{ options }, database] = [await newStore('folder'), await newDatabase('sqlite')];
  const { model, upload, call, download, send } = await serveFiles({ database, ...options });
  const path = await model(FIELDS);
  expect((await call('GET', '/health')).status).toBe(200);
  const photo = await upload(path);
  await call('POST', `${path}/records`, { body: { photo } });
  await rename(options.files, `${options.files}-away`);
  for (let round = 0; round < 2; round++) {
    const answers = [call('GET', '/health'), download(path, photo), download(path), send(path, png())];
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([503, 503, 503, 503]);
    await mkdir(options.files, { recursive: true });
  }
  await rename(`${options.files}-away`, options.files);
  expect([(await call('GET', '/health')).status, (await download(path, photo)).status]).toEqual([200, 200]);
});

test('a bad TMPDIR is named, at start and when a workbook needs it', async () => {
  const { model, call, output } = await spawnServer(await newDatabase('sqlite'), { TMPDIR: join(scratch, 'nowhere') });
  expect(output()).toContain('TMPDIR');
  const records = Array.from({ length: 200 }, () => ({ note: randomBytes(10_000).toString('base64') }));
  const path = await model([{ name: 'note', type: 'text' }], { records });
  const { status, json } = await call('GET', `${path}/records`, { headers: { accept: WORKBOOK_TYPE } });
  expect([status, json.errors[0].description]).toEqual([503, expect.stringContaining('TMPDIR')]);
});
