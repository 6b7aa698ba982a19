import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { open, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { environmentOf, hasS3 } from '../../../../scripts/s3.mjs';
import { ledgerOf, newStore, onBothStores, png, serveFiles, withFiles } from '../testing/files.ts';
import { newDatabase, onBothEngines, spawnServer } from '../testing/harness.ts';
import { StoreFailure } from './byte-store.ts';
import { s3Store } from './s3-store.ts';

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

test.skipIf(!hasS3)('a wrong secret or a missing bucket is a 503, and never a file that has gone', async () => {
  const [{ options }, database] = [await newStore('s3'), await newDatabase('sqlite')];
  const { model, upload } = await serveFiles({ database, ...options });
  const path = await model(FIELDS);
  const file = await upload(path);
  for (const wrong of [{ files: 's3://no-such-bucket' }, { s3: { ...options.s3, secret: 'wrong' } }]) {
    const { send, download } = await serveFiles({ database, ...options, ...wrong });
    expect([(await send(path, png(3_000_000))).status, (await download(path, file)).status]).toEqual([503, 503]);
  }
});

test('an S3 that goes silent is given up', async () => {
  const { endpoint } = await listener((socket) =>
    socket.once('data', (head) => {
      socket.pause();
      if (head.includes('GET')) socket.write('HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nhalf');
    }),
  );
  const store = s3Store('s3://bucket', { endpoint, key: 'k', secret: 's' }, 200);
  const id = '0'.repeat(32);
  await expect(store.write(id, Array(64).fill(Buffer.alloc(1e6)), 64e6)).rejects.toThrow(StoreFailure);
  await expect(store.write(id, [Buffer.alloc(1)], 1)).rejects.toThrow('silent');
  await expect(store.remove(id)).rejects.toThrow('silent');
  await expect(Array.fromAsync(await store.read(id))).rejects.toThrow(StoreFailure);
});
