// What a rule costs in `validate`: a lookup by the length of its table, and a comparison by its kind.
import assert from 'node:assert/strict';
import { parseDefinition, validate } from '@formwork/spec';
import { printTable, summarize } from './lib/stats.mjs';

const ROUNDS = 7;
const CALLS = 20_000;

function lookupIn(length) {
  const towns = Array.from({ length }, (_, row) => ({ id: `t${row}`, county: `c${row}` }));
  const fields = [
    { name: 'town', type: 'string' },
    { name: 'result', type: 'string', compute: "lookup('towns', 'id', town, 'county')" },
  ];
  return [{ tables: { towns }, fields }, { town: `t${length - 1}` }, `c${length - 1}`];
}

const comparisonOf = (type, a, b) => [
  [
    { name: 'a', type },
    { name: 'b', type },
    { name: 'result', type: 'boolean', compute: 'a < b' },
  ],
  { a, b },
  true,
];

const cases = Object.entries({
  'lookup, last of 20 rows': lookupIn(20),
  'lookup, last of 20,000 rows': lookupIn(20_000),
  'two numbers': comparisonOf('number', 1, 2),
  'two date-times': comparisonOf('datetime', '2030-01-01T10:00:00', '2030-01-01T11:00:00'),
  'two date-times, one with an offset': comparisonOf('datetime', '2030-01-01T10:00:00', '2030-01-03T11:00:00Z'),
}).map(([name, [definition, record, expected]]) => {
  const spec = parseDefinition(definition);
  const run = () => validate(spec, record, { timeZone: 'Europe/Paris' });
  assert.equal(run().value.result, expected);
  return { name, run, times: [] };
});

for (let round = 0; round <= ROUNDS; round++) {
  for (const { run, times } of cases) {
    const start = performance.now();
    for (let call = 0; call < CALLS; call++) run();
    // The first round warms up.
    if (round > 0) times.push(((performance.now() - start) * 1000) / CALLS);
  }
}
printTable(
  'rules',
  ['rule', 'µs a record, median'],
  cases.map(({ name, times }) => [name, summarize(times).median.toFixed(1)]),
);
