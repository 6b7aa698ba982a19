// Browser benchmark. See README.md for the options and the method.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { dirname, join, parse, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { launchOptions } from '../scripts/chromium.mjs';
import { printBars } from './lib/bars.mjs';
import { printColdLoads, sampleColdLoads } from './lib/cold-load.mjs';
import { checkAxe, checkCsp, sampleTimings } from './lib/measure.mjs';
import { HOME, startSite } from './lib/site.mjs';
import { printTable, summarize } from './lib/stats.mjs';
import { DEFAULT_WORKLOADS, GROWTH, createWorkload } from './lib/workloads.mjs';

const { values: args } = parseArgs({
  options: {
    only: { type: 'string' },
    workloads: { type: 'string' },
    rounds: { type: 'string', default: '5' },
    adapter: { type: 'string', multiple: true, default: [] },
    modules: { type: 'string', multiple: true, default: [] },
    'cold-rounds': { type: 'string' },
    'skip-checks': { type: 'boolean' },
    out: { type: 'string', default: join(HOME, 'results/latest.json') },
  },
});

const builtIn = readdirSync(join(HOME, 'adapters')).map((file) => join(HOME, 'adapters', file));
const known = new Map([...builtIn, ...args.adapter].map((file) => [parse(file).name, resolve(file)]));
const names = args.only?.split(',') ?? [...known.keys()];
const workloads = args.workloads?.split(',') ?? [
  ...new Set([...DEFAULT_WORKLOADS, ...Object.entries(GROWTH).flat().toReversed()]),
];
const runnersOf = (workload) =>
  names.filter((name) => args.workloads || DEFAULT_WORKLOADS.includes(workload) || name === 'formwork');
const rounds = Number(args.rounds);
for (const name of names) if (!known.has(name)) throw new Error(`Unknown contender "${name}"`);
for (const workload of workloads) createWorkload(workload); // throws if unknown
if (!Number.isInteger(rounds) || rounds < 0) throw new Error('--rounds must be a whole number');
const coldRounds = Number(args['cold-rounds'] ?? (args.workloads ? 0 : rounds));
if (!Number.isInteger(coldRounds) || coldRounds < 0) throw new Error('--cold-rounds must be a whole number');

const manifest = (dir) => JSON.parse(readFileSync(join(HOME, dir, 'package.json'), 'utf8'));
const adapters = names.map((name) => [name, known.get(name)]);
const moduleDirs = args.modules.map((dir) => resolve(dir));
const site = await startSite(adapters, moduleDirs);
const urlOf = (name) => `${site.origin}/${name}.html`;
const browser = await chromium.launch({
  ...launchOptions(),
});

const report = {
  date: new Date().toISOString(),
  environment: { node: process.version, chromium: browser.version(), cpu: cpus()[0].model, cores: cpus().length },
  versions: Object.fromEntries(
    Object.keys(manifest('.').dependencies).map((name) => [name, manifest(`node_modules/${name}`).version]),
  ),
  sizes: site.sizes,
  checks: {},
  summary: {},
  samples: [],
};

function save() {
  for (const workload of workloads) {
    report.summary[workload] = {};
    for (const name of names) {
      const series = {};
      for (const sample of report.samples.filter((s) => s.workload === workload && s.name === name)) {
        for (const [key, value] of Object.entries(sample.result)) {
          if (typeof value === 'number') (series[key] ??= []).push(value);
        }
      }
      report.summary[workload][name] = Object.fromEntries(
        Object.entries(series).map(([key, v]) => [key, summarize(v)]),
      );
    }
  }
  mkdirSync(dirname(args.out), { recursive: true });
  writeFileSync(args.out, JSON.stringify(report, null, 1));
}

try {
  const failed = (error) => ({ error: error.message });
  for (const name of args['skip-checks'] ? [] : names) {
    report.checks[name] = {
      axe: await checkAxe(browser, urlOf(name)).catch(failed),
      csp: await checkCsp(browser, urlOf(name)).catch(failed),
    };
  }
  if (coldRounds) report.coldLoads = await sampleColdLoads(browser, adapters, moduleDirs, coldRounds);
  save();
  for (let round = 0; round < rounds; round++) {
    for (const workload of workloads) {
      // Rotate the starting contender each round.
      for (const name of runnersOf(workload).map((_, i, all) => all[(i + round) % all.length])) {
        const start = Date.now();
        const result = await sampleTimings(browser, urlOf(name), workload);
        report.samples.push({ round, workload, name, load: loadavg()[0], result });
        console.error(
          `round ${round + 1} ${workload} ${name} ${((Date.now() - start) / 1000).toFixed(0)}s ${result.error ?? ''}`,
        );
        save();
      }
    }
  }
} finally {
  await browser.close();
  site.close();
}

const COLUMNS = {
  mountWall: 'mount',
  mountCpu: 'mount CPU',
  'key.task': 'key',
  'key.ssl': '(s+s+l)',
  'key.blur': 'blur',
  'keyLive.task': 'key after fail',
  'keyLive.ssl': '(s+s+l)',
  submitInvalid: 'submit bad',
  submitValid: 'submit ok',
  append: 'append',
  remove: 'remove',
  heapMB: 'heap MB',
  elements: 'elements',
};
const format = (stat) => (stat ? stat.median.toFixed(stat.median < 100 ? 1 : 0) : '-');
for (const workload of rounds ? workloads : []) {
  const cells = report.summary[workload];
  const keys = Object.keys(COLUMNS).filter((key) => names.some((name) => cells[name][key]));
  printTable(
    `${workload} (ms, median of ${rounds})`,
    ['contender', ...keys.map((key) => COLUMNS[key])],
    runnersOf(workload).map((name) => [name, ...keys.map((key) => format(cells[name][key]))]),
  );
}

printBars(report.summary);
if (coldRounds) printColdLoads(report.coldLoads);

const kB = (bytes) => (bytes / 1000).toFixed(1);
const describeAxe = (axe) =>
  axe.error ?? [axe.violations.length, ...axe.violations.map(({ id, nodes }) => `${id} x${nodes}`)].join('; ');
const describeCsp = (csp) =>
  csp.error ??
  (!csp.renders ? 'does not render' : csp.rejectsInvalid && csp.acceptsValid ? 'works' : 'renders, cannot validate');
printTable(
  'size, accessibility, CSP',
  ['contender', 'JS min kB', 'JS gzip kB', 'CSS gzip kB', 'axe violations', "without 'unsafe-eval'"],
  names.map((name) => {
    const { jsMin, jsGzip, cssGzip } = site.sizes[name];
    const checks = report.checks[name];
    return [
      name,
      kB(jsMin),
      kB(jsGzip),
      kB(cssGzip),
      ...(checks ? [describeAxe(checks.axe), describeCsp(checks.csp)] : ['-', '-']),
    ];
  }),
);

const notLive = report.samples.filter(({ result }) => result.liveProven === false);
for (const cell of new Set(notLive.map(({ workload, name }) => `${workload} ${name}`))) {
  console.log(`NOTE ${cell}: emptying the field after the failed submit showed no new error`);
}
for (const { round, workload, name, result } of report.samples.filter((sample) => sample.result.error)) {
  console.log(`FAILED round ${round + 1} ${workload} ${name}: ${result.error}`);
  process.exitCode = 1;
}
console.log(`\nWrote ${args.out}`);
