// Node micro-benchmark: Formwork, ajv and zod on a valid 50-field record, and ajv's compile cost.
import { parseDefinition, validate as validateRecord } from '@formwork/spec';
import Ajv from 'ajv';
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { toDefinition } from './lib/definition.mjs';
import { toJsonSchema } from './lib/json-schema.mjs';
import { printTable, summarize } from './lib/stats.mjs';
import { flat } from './lib/workloads.mjs';

const ROUNDS = 7;
const SLICE_MS = 300;
const timed = (fn) => {
  const start = performance.now();
  return [fn(), performance.now() - start];
};

// Compile first, while ajv is still cold. V8 compiles the generated function on its first call.
const large = flat(1000, true);
const compiles = Array.from({ length: ROUNDS + 1 }, () => {
  const schema = toJsonSchema(large.fields);
  const ajv = new Ajv({ allErrors: true });
  const [validate, compile] = timed(() => ajv.compile(schema));
  const [valid, firstCall] = timed(() => validate(large.values));
  assert(valid);
  return { compile, firstCall };
});

const { fields, values } = flat(50, true);
const toZod = ({ kind, options }) =>
  ({
    string: () => z.string().min(1),
    number: z.number,
    boolean: () => z.boolean().optional(),
    enum: () => z.enum(options),
  })[kind]();
const zodSchema = z.object(Object.fromEntries(fields.map((field) => [field.name, toZod(field)])));
const spec = parseDefinition(toDefinition(fields));
const contenders = {
  'formwork validate': (record) => validateRecord(spec, record).ok,
  'ajv compiled, allErrors': new Ajv({ allErrors: true }).compile(toJsonSchema(fields)),
  'zod safeParse': (record) => zodSchema.safeParse(record).success,
  'zod safeParse, jitless': (record) => zodSchema.safeParse(record, { jitless: true }).success,
};

// Distinct records, as they would come off the wire, so that no check can be hoisted.
const records = Array.from({ length: 256 }, (_, i) =>
  JSON.parse(JSON.stringify({ ...values, f0: `text ${i}`, f1: i })),
);

function opsPerSecond(validate) {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < SLICE_MS) {
    for (const record of records) if (validate(record)) count++;
  }
  return (count / (performance.now() - start)) * 1000;
}

const samples = {};
for (const [name, validate] of Object.entries(contenders)) {
  assert(records.every((record) => validate(record)) && !validate({ ...values, f0: '' }), name);
  opsPerSecond(validate); // warm-up
  samples[name] = [];
}
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, validate] of Object.entries(contenders)) samples[name].push(opsPerSecond(validate));
}

const [cold, ...warm] = compiles;
const report = {
  ...Object.fromEntries(Object.entries(samples).map(([name, ops]) => [`${name} (ops/s)`, summarize(ops)])),
  'ajv compile 1000 fields, cold (ms)': summarize([cold.compile]),
  'ajv first call, cold (ms)': summarize([cold.firstCall]),
  'ajv compile 1000 fields, warm (ms)': summarize(warm.map((run) => run.compile)),
};
printTable(
  'validators',
  ['measure', 'median', 'min', 'max', 'n'],
  Object.entries(report).map(([name, stat]) => [
    name,
    ...Object.values(stat).map((n) => Math.round(n).toLocaleString('en')),
  ]),
);
mkdirSync(new URL('results', import.meta.url), { recursive: true });
writeFileSync(new URL('results/validators.json', import.meta.url), JSON.stringify(report, null, 1));
