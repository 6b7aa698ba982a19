// A workbook of up to a million records, with the server's peak memory, and how long filters and counts take.
// On SQLite or, with --postgres, on a throwaway PostgreSQL. `--sizes` are multiples of 5,000. It needs Linux's /proc.
// The server gets a heap of 64 MB, so memory that grew with the records would end it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { createClient } from '@formwork/client';
import { Unzip, UnzipInflate } from 'fflate';
import { findModel } from '../packages/server/dist/storage/models.js';
import { openDatabase } from '../packages/server/dist/storage/open.js';
import { insertRecords } from '../packages/server/dist/storage/records.js';
import { transaction } from '../packages/server/dist/storage/tables.js';
import { startPostgres } from '../scripts/postgres.mjs';
import { printTable } from './lib/stats.mjs';

const BATCH = 5000;
const SMALL_HEAP = ['--max-old-space-size=64', '--max-semi-space-size=8'];
const SURVEY = {
  fields: [
    { name: 'kind', type: 'enum', choices: ['Poster', 'Mural', 'Sign'] },
    { name: 'note', type: 'string' },
    { name: 'height', type: 'decimal' },
    { name: 'seen', type: 'date' },
    { name: 'faces', type: 'list', item: { type: 'object', fields: [{ name: 'width', type: 'int' }] } },
  ],
};
const recordAt = (n) => ({
  kind: SURVEY.fields[0].choices[n % 3],
  note: `A note about panel ${n}`,
  height: ((n * 7919) % 5000) / 100,
  seen: new Date(Date.UTC(2020, 0, 1 + (n % 2000))).toISOString().slice(0, 10),
  faces: [{ width: n % 400 }],
});

const { values: flags } = parseArgs({
  options: { postgres: { type: 'boolean' }, sizes: { type: 'string', default: '100000,1000000' } },
});
const folder = mkdtempSync(join(tmpdir(), 'formwork-bench-'));
const postgres = flags.postgres ? await startPostgres() : undefined;
const address = postgres?.url ?? join(folder, 'bench.sqlite');

/** Each size has a new process, so that the kernel's high-water mark is that of its export. */
async function withServer(work) {
  const env = { DATABASE_URL: address, PORT: '0', FORMWORK_LOG_LEVEL: 'warn' };
  const command = [...SMALL_HEAP, join(import.meta.dirname, '../packages/server/bin/formwork.js'), 'serve'];
  const child = spawn(process.execPath, command, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const read = (file) => readFileSync(`/proc/${child.pid}/${file}`, 'utf8');
  const peakMB = () => Math.round(/VmHWM:\s*(\d+)/.exec(read('status'))[1] / 1000);
  // User and system time, in hundredths of a second.
  const processorMs = () =>
    read('stat')
      .split(' ')
      .slice(13, 15)
      .reduce((sum, ticks) => sum + ticks * 10, 0);
  try {
    const [url] = /http\S+/.exec((await once(child.stdout, 'data'))[0]);
    return await work({ url, peakMB, processorMs });
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}

async function seed(model, size) {
  const database = await openDatabase(address);
  const { collection } = await findModel(database, model);
  for (let first = 0; first < size; first += BATCH) {
    const records = Array.from({ length: BATCH }, (_, n) => ({
      id: `r${first + n}`,
      data: JSON.stringify(recordAt(first + n)),
      search: '',
    }));
    await transaction(database, (inside) => insertRecords(inside, collection, records, 'someone'));
  }
  await database.queries.destroy();
}

/** The number of each sheet's last row. */
function lastRows(bytes) {
  const tails = new Map();
  const unzip = new Unzip((file) => {
    if (!file.name.includes('worksheets/')) return;
    file.ondata = (error, chunk) => {
      assert.ifError(error);
      tails.set(file.name, ((tails.get(file.name) ?? '') + Buffer.from(chunk.subarray(-2000)).toString()).slice(-2000));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += 65_536)
    unzip.push(bytes.subarray(at, at + 65_536), at + 65_536 >= bytes.length);
  return [...tails.values()].map((tail) => Number([...tail.matchAll(/<row r="(\d+)"/g)].at(-1)[1]));
}

async function timed(action) {
  const started = performance.now();
  const result = await action();
  return [Math.round(performance.now() - started), result];
}

async function measure(model, size, { url, peakMB, processorMs }) {
  const client = createClient({ url });
  /** How long an export takes, its bytes, and the longest that another request waits meanwhile. */
  async function exported(format) {
    const download = { isDone: false };
    // In chunks: joining them would hold up this process, and count as a wait.
    const read = async () => Array.fromAsync((await client.exportRecords(model, format, { meta: true })).body);
    const exporting = timed(read).finally(() => (download.isDone = true));
    let wait = 0;
    for (; !download.isDone; await sleep(20)) {
      wait = Math.max(wait, (await timed(async () => (await fetch(`${url}/v1/health`)).text()))[0]);
    }
    const [time, chunks] = await exporting;
    return [time, Buffer.concat(chunks), wait];
  }
  const [idle, started] = [peakMB(), processorMs()];
  const [time, bytes, wait] = await exported('xlsx');
  const workbook = [time, processorMs() - started, (bytes.length / 1e6).toFixed(1), idle, peakMB(), wait];
  workbook.push((await exported('csv'))[2]);

  const counts = [];
  for (const query of [
    { include: [] },
    { include: [], where: "kind = 'Poster' and height > 2" },
    { include: ['choices', 'histograms', 'days'] },
    { include: ['usage'] },
  ]) {
    const before = processorMs();
    const [elapsed] = await timed(() => client.countRecords(model, query));
    counts.push(`${elapsed} (${processorMs() - before})`);
  }
  assert.deepEqual(lastRows(bytes), [size + 1, size + 1]);
  return [workbook, counts].map((row) => [size.toLocaleString('en'), ...row]);
}

try {
  const results = [];
  for (const size of flags.sizes.split(',').map(Number)) {
    const model = await withServer(({ url }) => createClient({ url }).createModel({ definition: SURVEY }));
    await seed(model, size);
    results.push(await withServer((server) => measure(model, size, server)));
  }
  const workbook = [
    'records',
    'ms',
    'processor ms',
    'file MB',
    'idle MB',
    'peak MB',
    'longest wait of another request, ms',
    'the same during CSV',
  ];
  printTable(
    'a workbook of two sheets',
    workbook,
    results.map(([row]) => row),
  );
  printTable(
    'counts: ms (of the server’s processor time)',
    ['records', 'total', 'total with where', 'charts', 'usage'],
    results.map(([, row]) => row),
  );
  console.log(`Load average over the last five minutes: ${loadavg()[1].toFixed(1)}`);
} finally {
  postgres?.remove();
  rmSync(folder, { recursive: true });
}
