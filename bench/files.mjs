// What files add to the server's memory: in a folder, and under scripts/with-s3 in S3 too. docs/performance.md has the method.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { createClient } from '@formwork/client';
import { environmentOf, hasS3, newBucket } from '../scripts/s3.mjs';
import { printTable } from './lib/stats.mjs';

const AT_ONCE = 20;
const UPLOADS_BAR_MB = 100;
/** Far less than the 500 MB that are sent. */
const DOWNLOADS_BAR_MB = 150;
const BYTES = randomBytes(25_000_000);
const COMMAND = join(import.meta.dirname, '../packages/server/bin/formwork.js');
const { values: flags } = parseArgs({ options: { rounds: { type: 'string', default: '3' } } });

/** Gives an upload's answer, or a download's size. That one stalls first, which tempts a server to buffer. */
async function call(url, body) {
  const [response] = await once(request(url, { method: body ? 'POST' : 'GET' }).end(body), 'response');
  assert(response.statusCode < 300, `${response.statusCode} from ${url}`);
  if (body) return JSON.parse(Buffer.concat(await response.toArray()));
  await sleep(2000);
  let size = 0;
  for await (const chunk of response) size += chunk.length;
  return size;
}

/** Runs `work` on a new server that has handled one small file. Linux keeps the peak, so no spike falls between samples. */
async function addedBy(env, work) {
  const child = spawn(process.execPath, [COMMAND, 'serve'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [url] = /http\S+/.exec((await once(child.stdout, 'data'))[0]);
    const client = createClient({ url });
    const files = `${url}/v1/models/bench/files`;
    await client.putDefinition('bench', [{ name: 'file', type: 'file' }]);
    await call(`${files}?field=file`, BYTES.subarray(0, 1000));

    const megabytes = (name) =>
      (new RegExp(`${name}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] * 1024) / 1e6;
    writeFileSync(`/proc/${child.pid}/clear_refs`, '5');
    const before = megabytes('VmRSS');
    await work(files, client);
    return megabytes('VmHWM') - before;
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}

async function round(store) {
  const folder = mkdtempSync(join(tmpdir(), 'formwork-bench-'));
  const env = {
    DATABASE_URL: join(folder, 'bench.sqlite'),
    PORT: '0',
    FORMWORK_LOG_LEVEL: 'warn',
    FORMWORK_FILES_PER_ADDRESS: '1000000000',
    ...(store === 'S3' && environmentOf((await newBucket('bench')).options)),
  };
  let values;
  try {
    return [
      await addedBy(env, async (files, client) => {
        values = await Promise.all(Array.from({ length: AT_ONCE }, () => call(`${files}?field=file`, BYTES)));
        for (const file of values) await client.createRecord('bench', { file });
      }),
      await addedBy(env, (files) =>
        Promise.all(values.map(async ({ id }) => assert.equal(await call(`${files}/${id}`), BYTES.length))),
      ),
      await addedBy(env, async (files) => assert((await call(files)) > AT_ONCE * BYTES.length)),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

assert.equal(process.platform, 'linux', 'This benchmark reads /proc, and so needs Linux');
const rows = [];
for (const store of hasS3 ? ['Folder', 'S3'] : ['Folder']) {
  const rounds = [];
  while (rounds.length < Number(flags.rounds)) rounds.push(await round(store));
  rows.push([store, ...rounds[0].map((_, column) => Math.ceil(Math.max(...rounds.map((row) => row[column]))))]);
}
printTable(
  `MB added, the worst of ${flags.rounds} rounds`,
  ['', '20 uploads of 25 MB', '20 downloads', 'A zip of 500 MB'],
  rows,
);
if (!hasS3) console.log('S3 was skipped. Try scripts/with-s3 npm run bench:files');
console.log(`Load average over the last five minutes: ${loadavg()[1].toFixed(1)}`);
for (const [store, uploads, ...downloads] of rows) {
  assert(uploads <= UPLOADS_BAR_MB, `${store}: uploads added more than ${UPLOADS_BAR_MB} MB`);
  assert(Math.max(...downloads) <= DOWNLOADS_BAR_MB, `${store}: downloads added more than ${DOWNLOADS_BAR_MB} MB`);
}
