// The server at scale, on SQLite or, with --postgres, on a throwaway PostgreSQL. docs/performance.md has the method.
// With --long-work, it measures only how long others wait during long work, `--rounds` times.
// `--sizes` says how many records the reads are measured on, in multiples of 5,000.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { createClient, presets } from '@formwork/client';
import { parseDefinition } from '@formwork/spec';
import { indexRecord } from '../packages/server/dist/records/index-record.js';
import { findModel } from '../packages/server/dist/storage/models.js';
import { openDatabase } from '../packages/server/dist/storage/open.js';
import { insertRecords } from '../packages/server/dist/storage/records.js';
import { transaction } from '../packages/server/dist/storage/tables.js';
import { startPostgres } from '../scripts/postgres.mjs';
import { toDefinition } from './lib/definition.mjs';
import { median, printTable } from './lib/stats.mjs';
import { printWaits, waitsDuring } from './lib/waits.mjs';
import { flat } from './lib/workloads.mjs';

const BATCH = 5000;
const SURVEY = {
  fields: [
    { name: 'kind', type: 'enum', choices: ['a', 'b', 'c'] },
    { name: 'note', type: 'string' },
    { name: 'at', type: 'point' },
  ],
};

const { values: flags } = parseArgs({
  options: {
    postgres: { type: 'boolean' },
    'long-work': { type: 'boolean' },
    rounds: { type: 'string', default: '3' },
    sizes: { type: 'string', default: '10000,100000,1000000' },
  },
});
const folder = mkdtempSync(join(tmpdir(), 'formwork-bench-'));
const postgres = flags.postgres ? await startPostgres() : undefined;
const address = postgres?.url ?? join(folder, 'bench.sqlite');
const children = [];
const agent = new Agent({ keepAlive: true });

async function start(...args) {
  const env = { DATABASE_URL: address, PORT: '0', FORMWORK_RATE_LIMIT: '0', FORMWORK_LOG_LEVEL: 'warn' };
  const child = spawn(process.execPath, args, { cwd: import.meta.dirname, env, stdio: ['ignore', 'pipe', 'inherit'] });
  children.push(child);
  const [line] = await once(child.stdout, 'data');
  return { url: /http\S+/.exec(line)[0], pid: child.pid };
}

/** Gives the size of the answer. `fetch` would cost more than the server does. */
function call(url, token, body, method = body ? 'POST' : 'GET') {
  const headers = { authorization: `Bearer ${token}`, ...(body && { 'content-type': 'application/json' }) };
  return new Promise((resolve, reject) => {
    request(url, { method, headers, agent }, (response) => {
      let bytes = 0;
      response.on('data', (chunk) => (bytes += chunk.length));
      response.on('end', () =>
        response.statusCode < 300 ? resolve(bytes) : reject(new Error(`${response.statusCode} from ${url}`)),
      );
    })
      .on('error', reject)
      .end(body);
  });
}

async function timed(action) {
  const started = performance.now();
  await action();
  return performance.now() - started;
}

/** At every size, one author has 200 records and one box holds 200, both spread evenly among the rest. */
async function seed(model, size, author) {
  const database = await openDatabase(address);
  const { collection } = await findModel(database, model);
  const spec = parseDefinition(SURVEY);
  const step = size / 200;
  const recordAt = (n) => {
    const at =
      n % step === 1
        ? [2 + (n / size) * 0.1, 48.05]
        : [10 + ((n * 7919) % 16_000) / 100, -60 + ((n * 104_729) % 12_001) / 100];
    const record = { kind: 'abc'[n % 3], note: `A note about panel ${n}`, at };
    return { id: `r${n}`, data: JSON.stringify(record), ...indexRecord(spec, record) };
  };
  for (let first = 0; first < size; first += BATCH) {
    await transaction(database, async (inside) => {
      for (let own = first; own < first + BATCH; own += step) {
        await insertRecords(inside, collection, [recordAt(own)], author);
        await insertRecords(
          inside,
          collection,
          Array.from({ length: step - 1 }, (_, n) => recordAt(own + n + 1)),
          'someone else',
        );
      }
    });
  }
  await database.queries.destroy();
  // The server has closed the connections that were idle meanwhile.
  agent.destroy();
  await sleep(100);
}

async function measureReads({ url, pid }, owner, author) {
  const client = createClient({ url, token: owner.token });
  const pages = { page: [owner, ''], 'own records': [author, ''], bbox: [owner, '&bbox=2,48,2.1,48.1'] };
  const models = [];
  for (const size of flags.sizes.split(',').map(Number)) {
    const model = await client.createModel({ definition: SURVEY, permissions: presets.privateList });
    await seed(model, size, author.credentials.id);
    models.push({ size, base: `${url}/v1/models/${model}`, times: Object.keys(pages).map(() => []) });
  }
  for (let round = 0; round < 200; round++) {
    for (const { base, times } of models) {
      for (const [index, [who, query]] of Object.values(pages).entries()) {
        times[index].push(
          await timed(async () => assert((await call(`${base}/records?limit=100${query}`, who.token)) > 5000)),
        );
      }
    }
  }

  const rows = [];
  for (const { size, base, times } of models) {
    const residentMB = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1000;
    let peak = residentMB();
    const watch = setInterval(() => (peak = Math.max(peak, residentMB())), 200);
    const exporting = await timed(() => call(`${base}/records`, owner.token));
    clearInterval(watch);
    const counting = await timed(() => call(`${base}/counts`, owner.token));
    const searching = await timed(() => call(`${base}/records?limit=25&q=nowhere`, owner.token));
    rows.push([
      size.toLocaleString('en'),
      ...times.map((series) => median(series).toFixed(2)),
      ...[searching, counting, exporting, peak].map(Math.round),
    ]);
  }
  printTable(
    'reads (ms)',
    ['records', ...Object.keys(pages), 'search with no match', 'counts', 'export', 'peak MB in export'],
    rows,
  );
}

async function measureWrites({ url }, { token }) {
  const { fields, values } = flat(20, true);
  const body = JSON.stringify(values);
  const model = await createClient({ url, token }).createModel({ definition: toDefinition(fields) });
  const targets = [`${url}/v1/models/${model}/records`, `${(await start('lib/bare-server.mjs')).url}/records`];
  const rates = targets.map(() => []);
  for (let round = 0; round < 7; round++) {
    for (const [index, target] of targets.entries()) {
      const post = async () => {
        for (let count = 0; count < 250; count++) await call(target, token, body);
      };
      rates[index].push((8 * 250_000) / (await timed(() => Promise.all(Array.from({ length: 8 }, post)))));
    }
  }
  const [own, bare] = rates.map(median);
  printTable(
    'posts a second, 20 fields, 8 connections',
    ['Formwork', 'bare Fastify', 'ratio'],
    [[Math.round(own), Math.round(bare), (own / bare).toFixed(2)]],
  );
}

async function measureLongWork({ url }, { token, credentials }) {
  const client = createClient({ url, token });
  const pathOf = (model) => `${url}/v1/models/${model}`;
  const recordAt = (n) => ({ kind: 'abc'[n % 3], note: `A note about panel ${n}`, at: [n % 170, n % 80] });
  const other = pathOf(await client.createModel({ definition: SURVEY }));
  const post = JSON.stringify(recordAt(0));
  const probes = [() => call(`${url}/v1/health`, token), () => call(`${other}/records`, token, post)];

  const [kind, ...rest] = SURVEY.fields;
  const relabelled = JSON.stringify({
    fields: [{ ...kind, choices: [{ value: 'a', label: 'Violet' }, 'b', 'c'] }, ...rest],
  });
  const whole = JSON.stringify({ definition: SURVEY, records: Array.from({ length: 50_000 }, (_, n) => recordAt(n)) });
  const database = await openDatabase(address);
  async function purged() {
    while (await database.queries.selectFrom('retired_collections').select('collection').executeTakeFirst())
      await sleep(50);
  }

  const rounds = {};
  const measure = async (name, work) => (rounds[name] ??= []).push(await waitsDuring(work, probes));
  try {
    for (let round = 0; round < Number(flags.rounds); round++) {
      const model = await client.createModel({ definition: SURVEY });
      const path = pathOf(model);
      const countOf = async (query) =>
        (await (await fetch(`${path}/counts${query}`, { headers: { authorization: `Bearer ${token}` } })).json()).total;
      await seed(model, 100_000, credentials.id);
      await measure('nothing', () => sleep(1000));
      await measure('index 100,000 again', () => call(`${path}/definition`, token, relabelled, 'PUT'));
      assert.equal(await countOf('?q=violet'), 33_334);
      await measure('delete and purge 100,000', () => call(`${path}/records`, token, undefined, 'DELETE').then(purged));
      await measure('put a model of 50,000', () => call(path, token, whole, 'PUT'));
      assert.equal(await countOf(''), 50_000);
    }
  } finally {
    await database.queries.destroy();
  }
  printWaits(rounds, ['health', 'post']);
}

try {
  const server = await start('../packages/server/bin/formwork.js', 'serve');
  const anonymous = createClient({ url: server.url });
  const [owner, author] = [await anonymous.createToken(), await anonymous.createToken()];
  const isWhole = !flags['long-work'];
  if (isWhole) await measureWrites(server, owner);
  await measureLongWork(server, owner);
  if (isWhole) await measureReads(server, owner, author);
  console.log(`Load average over the last five minutes: ${loadavg()[1].toFixed(1)}`);
} finally {
  agent.destroy();
  await Promise.all(children.map((child) => child.kill() && once(child, 'exit')));
  postgres?.remove();
  rmSync(folder, { recursive: true });
}
