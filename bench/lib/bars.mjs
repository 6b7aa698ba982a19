// Formwork's figures as ratios within one run, beside the bar that each should meet.
import { printTable } from './stats.mjs';
import { GROWTH } from './workloads.mjs';

const LARGE = new Set(['flat-1000', 'list-500']);
const MEASURES = [
  // The measure, its name, and its bars for a large and a small form.
  ['mountCpu', 'mount CPU', 0.45, 0.8],
  ['key.task', 'key', 0.45, 1],
  ['keyLive.task', 'key after fail', 0.6, 1],
  ['submitInvalid', 'submit bad', 0.7, 1],
  ['submitValid', 'submit ok', 0.7, 0.7],
  ['append', 'append', 0.5, 1],
  ['remove', 'remove', 0.5, 1],
  ['heapMB', 'heap MB', 1.25, 1.25],
];

const verdict = (ratio, bar) => [ratio.toFixed(2), bar, ratio <= bar ? 'met' : 'MISSED'];

function againstPeers(workload, cells) {
  return MEASURES.flatMap(([key, title, large, small]) => {
    const own = cells.formwork?.[key]?.median;
    // The floor and Formwork's skins are no peers, and JSON Forms has no submit.
    const isPeer = (name) => !/^(formwork|floor)\b/.test(name) && !(name === 'jsonforms' && key.startsWith('submit'));
    const peers = Object.entries(cells).flatMap(([name, cell]) =>
      isPeer(name) && cell[key] ? [[name, cell[key].median]] : [],
    );
    const rivals = peers
      .toSorted((a, b) => a[1] - b[1])
      .slice(0, 1)
      .map((best) => [...best, LARGE.has(workload) ? large : small]);
    if (key.startsWith('key') && LARGE.has(workload) && cells.floor?.[key])
      rivals.push(['floor', cells.floor[key].median, 1]);
    return own === undefined
      ? []
      : rivals.map(([name, theirs, bar]) => [
          workload,
          title,
          own.toFixed(1),
          `${name} ${theirs.toFixed(1)}`,
          ...verdict(own / theirs, bar),
        ]);
  });
}

// A skin, what it is held against, and its bar.
const SKINS = [
  ['formwork-mui', 'rjsf-mui', 0.5],
  ['formwork-radix', 'formwork', 2],
];

function skinRows(workload, cells) {
  return SKINS.flatMap(([skin, rival, bar]) =>
    MEASURES.slice(0, 2).flatMap(([key, title]) => {
      const [own, theirs] = [skin, rival].map((name) => cells[name]?.[key]?.median);
      if (own === undefined || theirs === undefined || !LARGE.has(workload)) return [];
      return [
        [workload, `${skin} ${title}`, own.toFixed(1), `${rival} ${theirs.toFixed(1)}`, ...verdict(own / theirs, bar)],
      ];
    }),
  );
}

export function printBars(summary) {
  const rows = Object.entries(summary).flatMap(([workload, cells]) => [
    ...againstPeers(workload, cells),
    ...skinRows(workload, cells),
  ]);
  if (rows.length > 0)
    printTable(
      'Formwork against the best peer',
      ['workload', 'measure', 'Formwork', 'against', 'ratio', 'bar', ''],
      rows,
    );

  const growth = Object.entries(GROWTH).flatMap(([large, small]) =>
    [
      ['mountCpu', 'mount CPU', 12],
      ['heapMB', 'heap MB', 12],
      ['key.task', 'key', 2],
      ['keyLive.task', 'key after fail', 2],
    ].flatMap(([key, title, bar]) => {
      const [before, after] = [small, large].map((workload) => summary[workload]?.formwork?.[key]?.median);
      return before && after
        ? [[large, title, before.toFixed(1), after.toFixed(1), ...verdict(after / before, bar)]]
        : [];
    }),
  );
  if (growth.length > 0)
    printTable(
      'Formwork at ten times the size',
      ['workload', 'measure', 'a tenth', 'whole', 'ratio', 'bar', ''],
      growth,
    );
}
