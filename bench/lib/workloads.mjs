// Library-neutral form descriptions.
//   field    = { kind, name, label, hint, required, options?, fields? }
//   kind     = string | number | boolean | enum | object | list
//   workload = { name, fields, values, controls, rowWidth? }
// Field names are unique across a workload. One text field in the middle starts out
// holding PROBE: that is how the driver finds where to type, whatever the markup.
export const PROBE = 'probe';
const KINDS = ['string', 'number', 'boolean', 'enum'];
const OPTIONS = ['alpha', 'beta', 'gamma', 'delta', 'epsilon'];

const range = (n, fn) => Array.from({ length: n }, (_, i) => fn(i));

function leaf(id, position) {
  const kind = KINDS[position % KINDS.length];
  return {
    kind,
    name: `f${id}`,
    label: `Field ${id}`,
    hint: `Hint for field ${id}`,
    required: kind !== 'boolean', // libraries disagree on what a required checkbox means
    ...(kind === 'enum' && { options: OPTIONS }),
  };
}

function valuesOf(fields, filled, seed = 0) {
  const sample = { string: `text ${seed}`, number: seed + 1, boolean: true, enum: OPTIONS[seed % 5] };
  const values = {};
  for (const field of fields) {
    if (field.kind === 'object') values[field.name] = valuesOf(field.fields, filled, seed);
    else if (filled) values[field.name] = sample[field.kind];
  }
  return values;
}

export function flat(size, filled) {
  const fields = range(size, (i) => leaf(i, i));
  const middle = fields.slice(size >> 1).find((field) => field.kind === 'string');
  return { fields, values: { ...valuesOf(fields, filled), [middle.name]: PROBE }, controls: size };
}

function list(rows) {
  const fields = range(4, (i) => leaf(i, i));
  const items = range(rows, (i) => valuesOf(fields, true, i));
  items[rows >> 1].f0 = PROBE;
  return {
    fields: [{ kind: 'list', name: 'items', label: 'Items', fields }],
    values: { items },
    controls: rows * fields.length,
    rowWidth: fields.length,
  };
}

function deep(depth, filled) {
  const level = (d) => ({
    kind: 'object',
    name: `level${d}`,
    label: `Level ${d}`,
    fields: [...range(5, (i) => leaf(d * 5 + i, i)), ...(d + 1 < depth ? [level(d + 1)] : [])],
  });
  const fields = [level(0)];
  const values = valuesOf(fields, filled);
  let middle = values;
  for (let d = 0; d <= depth >> 1; d++) middle = middle[`level${d}`];
  middle[`f${(depth >> 1) * 5}`] = PROBE;
  return { fields, values, controls: depth * 5 };
}

/** Every second field shows unless the text field before it says "hide". Only Formwork's adapter reads `unless`. */
function conditional(size, filled) {
  const workload = flat(size, filled);
  for (const [i, field] of workload.fields.entries()) if (i % 2 === 1) field.unless = `f${i - (i % KINDS.length)}`;
  return workload;
}

const BUILDERS = {
  'flat-10': (filled) => flat(10, filled), // for the axe and CSP checks
  'flat-20': (filled) => flat(20, filled), // for the cold load
  'flat-100': (filled) => flat(100, filled),
  'flat-1000': (filled) => flat(1000, filled),
  'flat-10000': (filled) => flat(10_000, filled),
  'logic-1000': (filled) => conditional(1000, filled),
  'logic-10000': (filled) => conditional(10_000, filled),
  'list-500': () => list(500),
  'list-5000': () => list(5000),
  'deep-20': (filled) => deep(20, filled),
};

export const DEFAULT_WORKLOADS = ['flat-100', 'flat-1000', 'list-500', 'deep-20'];

/** Each with the workload of a tenth its size. By default only Formwork runs these: some peers would take hours. */
export const GROWTH = { 'flat-10000': 'flat-1000', 'list-5000': 'list-500', 'logic-10000': 'logic-1000' };

/** `filled` gives every field a valid value; otherwise only the probe (and list rows) have one. */
export function createWorkload(name, filled = false) {
  if (!BUILDERS[name]) throw new Error(`Unknown workload "${name}"`);
  return { name, ...BUILDERS[name](filled) };
}
