// The builder against two others. See README.md for the method.
import { cpus, loadavg } from 'node:os';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { launchOptions } from '../scripts/chromium.mjs';
import { KITS, sample } from './builder/sample.mjs';
import { HOME, startSite } from './lib/site.mjs';
import { printTable, summarize } from './lib/stats.mjs';

const MAX_SHARE = 0.5;
const MAX_KB = 170;
const MEASURES = { open: 'open', key: 'per key', label: 'whole label' };

const { values: args } = parseArgs({ options: { only: { type: 'string' }, rounds: { type: 'string', default: '5' } } });
const names = args.only?.split(',') ?? Object.keys(KITS);
const rounds = Number(args.rounds);
for (const name of names) if (!Object.hasOwn(KITS, name)) throw new Error(`Unknown contender "${name}"`);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be a whole number, 1 or more');

const pageOf = (name) => parse(KITS[name].file).name;
const site = await startSite(
  names.map((name) => [pageOf(name), join(HOME, 'builder/kits', KITS[name].file)]),
  [],
);
const browser = await chromium.launch(launchOptions());
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`);

const samples = Object.fromEntries(names.map((name) => [name, []]));
try {
  for (let round = 1; round <= rounds; round++) {
    for (const name of names) {
      console.log(`round ${round}: ${name}`);
      samples[name].push(await sample(browser, `${site.origin}/${pageOf(name)}.html`, KITS[name]));
    }
  }
} finally {
  await browser.close();
  site.close();
}

const summary = (name, measure) => summarize(samples[name].map((one) => one[measure]));
const spread = ({ median, min, max }) => `${median.toFixed(1)} (${min.toFixed(1)}–${max.toFixed(1)})`;
const kB = (name, part) => site.sizes[pageOf(name)][part] / 1000;
printTable(
  `300 fields: main-thread CPU in ms, median (range) of ${rounds}; sizes in kB, min+gzip`,
  ['builder', ...Object.values(MEASURES), 'script', 'styles'],
  names.map((name) => [
    name,
    ...Object.keys(MEASURES).map((measure) => spread(summary(name, measure))),
    ...['jsGzip', 'cssGzip'].map((part) => kB(name, part).toFixed(1)),
  ]),
);

if (Object.keys(KITS).every((name) => names.includes(name))) {
  const peers = names.filter((name) => name !== 'formwork' && name !== 'floor');
  const bar = (what, value, most) => [what, value.toFixed(2), most, value <= most ? 'met' : 'MISSED'];
  const share = (measure) =>
    summary('formwork', measure).median / Math.min(...peers.map((name) => summary(name, measure).median));
  printTable(
    'bars',
    ['bar', 'Formwork', 'at most', ''],
    [
      ...Object.entries(MEASURES).map(([measure, what]) =>
        bar(`${what}, of the faster peer`, share(measure), MAX_SHARE),
      ),
      bar('kB at once, script and styles', kB('formwork', 'jsGzip') + kB('formwork', 'cssGzip'), MAX_KB),
    ],
  );
}
