// How long other callers wait while the server does something long.
import { setTimeout as sleep } from 'node:timers/promises';
import { median, printTable } from './stats.mjs';

const BAR_MS = 250;
/** Short, so that every stall of the server holds up some request. */
const GAP_MS = 5;

/** Repeats each probe, one request at a time, until `work` ends. A probe that fails ends the benchmark. */
export async function waitsDuring(work, probes) {
  let isWorking = true;
  async function repeat(probe) {
    const waits = [];
    while (isWorking) {
      const sent = performance.now();
      await probe();
      waits.push(performance.now() - sent);
      await sleep(GAP_MS);
    }
    return waits;
  }
  const started = performance.now();
  const working = work().finally(() => (isWorking = false));
  const [, ...waits] = await Promise.all([working, ...probes.map(repeat)]);
  return { seconds: (performance.now() - started) / 1000, waits };
}

/** `rounds` holds, for each kind of work, what `waitsDuring` gave in each round. */
export function printWaits(rounds, probeNames) {
  const rows = Object.entries(rounds).map(([name, results]) => {
    const series = probeNames.map((_, probe) => results.flatMap(({ waits }) => waits[probe]));
    const worst = series.map((waits) => Math.max(...waits));
    return [
      name,
      median(results.map(({ seconds }) => seconds)).toFixed(1),
      ...series.flatMap((waits, probe) => [median(waits).toFixed(1), Math.round(worst[probe])]),
      Math.max(...worst) < BAR_MS ? 'met' : 'MISSED',
    ];
  });
  const columns = probeNames.flatMap((name) => [`${name}, median`, `${name}, worst`]);
  printTable('waits during long work (ms)', ['work', 'takes, s', ...columns, `under ${BAR_MS}`], rows);
}
