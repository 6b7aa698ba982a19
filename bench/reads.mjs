// The server's processor time for each kind of read, beside that of another version. On SQLite. It needs Linux's /proc.
//   node bench/reads.mjs --against ../a-built-clone
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { median, printTable } from './lib/stats.mjs';

const definition = {
  fields: [
    { name: 'kind', type: 'enum', choices: ['a', 'b', 'c'] },
    { name: 'note', type: 'string' },
    { name: 'at', type: 'point' },
  ],
};
const records = Array.from({ length: 10_000 }, (_, n) => ({
  kind: 'abc'[n % 3],
  note: `A note about panel ${n}`,
  at: n % 50 === 1 ? [2.05, 48.05] : [10 + (n % 160), (n % 120) - 60],
}));

/** Each has its address, how often it is asked in a round, and what it accepts. */
const READS = {
  'one record': ['records/r0', 300],
  page: ['records?limit=100', 150],
  bbox: ['records?limit=100&bbox=2,48,2.1,48.1', 100],
  'q with no match': ['records?limit=25&q=nowhere', 15],
  counts: ['counts', 5],
  JSON: ['records', 5],
  CSV: ['records', 5, 'text/csv'],
  GeoJSON: ['records', 5, 'application/geo+json'],
};

const { values: flags } = parseArgs({
  options: { against: { type: 'string' }, rounds: { type: 'string', default: '15' } },
});
assert(flags.against, 'Name a built clone of the other version with --against');
const folder = mkdtempSync(join(tmpdir(), 'formwork-bench-'));
const children = [];

async function start(clone, name) {
  const env = { DATABASE_URL: join(folder, name), PORT: '0', FORMWORK_RATE_LIMIT: '0', FORMWORK_LOG_LEVEL: 'warn' };
  const command = [resolve(clone, 'packages/server/bin/formwork.js'), 'serve'];
  const child = spawn(process.execPath, command, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  children.push(child);
  const [url] = /http[^\s]*\d/.exec((await once(child.stdout, 'data'))[0]);
  async function call(path, init) {
    const response = await fetch(`${url}/v1/models/panels/${path}`, init);
    if (!response.ok) throw new Error(await response.text());
    await response.arrayBuffer();
  }
  const put = (path, body) =>
    call(path, { method: 'PUT', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });
  await put('definition', definition);
  for (const [n, record] of records.entries()) await put(`records/r${n}`, record);
  const threads = `/proc/${child.pid}/task`;
  const nanoseconds = (thread) => Number.parseInt(readFileSync(`${threads}/${thread}/schedstat`, 'utf8'), 10);
  return { call, processorMs: () => readdirSync(threads).reduce((sum, thread) => sum + nanoseconds(thread), 0) / 1e6 };
}

async function costOf({ call, processorMs }, [path, times, accept = 'application/json']) {
  const before = processorMs();
  for (let count = 0; count < times; count++) await call(path, { headers: { accept } });
  return (processorMs() - before) / times;
}

try {
  const servers = await Promise.all([start(join(import.meta.dirname, '..'), 'own'), start(flags.against, 'other')]);
  const rows = [];
  for (const [name, read] of Object.entries(READS)) {
    const costs = [[], []];
    // The first three rounds warm them up. They take turns, so that a busy machine costs both the same.
    for (let round = -3; round < Number(flags.rounds); round++) {
      for (const index of round % 2 ? [0, 1] : [1, 0])
        costs[index][Math.max(round, 0)] = await costOf(servers[index], read);
    }
    const [own, other] = costs.map(median);
    rows.push([name, own.toFixed(2), other.toFixed(2), (own / other).toFixed(2)]);
  }
  printTable('processor time, ms', ['read', 'this version', 'the other', 'ratio'], rows);
} finally {
  await Promise.all(children.map((child) => child.kill() && once(child, 'exit')));
  rmSync(folder, { recursive: true });
}
