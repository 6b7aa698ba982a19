// The random steps of the model-based test.
import fc from 'fast-check';
import { LABELS, PHOTO_FIELDS } from './plain-model.ts';

// Each field has words of its own, so a search shows which field matched.
const WORDS = {
  name: ['alder', 'birch'],
  pin: ['sesame', 'swordfish'],
  city: ['oslo', 'quito'],
  zip: ['z1000', 'z2000'],
  tool: ['hammer', 'wrench'],
  note: ['rusty', 'shiny'],
  extra: ['spare', 'bonus'],
};
export const SEARCHES = [...Object.values(WORDS).flat(), ...LABELS, 'Plain'];

const word = (field) => fc.constantFrom(...WORDS[field]);
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const mostly = (usual, rare) => weighted([4, usual], [1, fc.constant(rare)]);
const all = (parts) => fc.record(parts, { noNullPrototype: true });

const OPTIONAL = {
  pin: word('pin'),
  kind: fc.constantFrom('k1', 'k2'),
  addr: all({ city: word('city'), zip: word('zip') }),
  rows: fc.array(all({ tool: word('tool'), note: word('note') }), { minLength: 1, maxLength: 2 }),
  extra: word('extra'),
};
const optionals = (wrap) => Object.fromEntries(Object.entries(OPTIONAL).map(([name, value]) => [name, wrap(value)]));

/** One with an empty name is invalid. */
const body = all({ name: weighted([9, word('name')], [1, fc.constant('')]), ...optionals((value) => mostly(value)) });
const changes = all({
  name: fc.option(word('name'), { nil: undefined, freq: 2 }),
  ...optionals((value) => weighted([4, fc.constant(undefined)], [1, value], [1, fc.constant(null)])),
});
const shape = all({
  extra: fc.boolean(),
  zip: fc.boolean(),
  note: fc.boolean(),
  isPinSecret: fc.boolean(),
  photo: fc.constantFrom(...PHOTO_FIELDS),
  label: fc.constantFrom(...LABELS),
});
const guard = weighted([3, fc.constant('none')], [2, fc.constantFrom('dry run', 'stale', 'if absent', 'current')]);
const key = fc.constantFrom('first', 'second', 'third');
/** Picks one of the records, or of the keys, that there are by then. */
const pick = fc.nat(11);

const step = (type, parts = {}) => all({ type: fc.constant(type), ...parts, search: fc.constantFrom(...SEARCHES) });

export const anyStep = weighted(
  [6, step('post', { body, key: mostly(key), isDryRun: mostly(fc.constant(false), true) })],
  [4, step('attach', { pick })],
  [5, step('replay', { pick })],
  [3, step('put', { pick, body, guard })],
  [5, step('patch', { pick, changes, guard })],
  [3, step('delete', { pick, guard })],
  [5, step('define', { shape, guard })],
  [2, step('permit', { isOpen: fc.boolean(), guard })],
  [1, step('empty', { guard })],
  [1, step('replace', { shape, kept: fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }), guard })],
  [1, step('remake', { shape, guard })],
  [3, step('putBackRecord', { pick, hasMeta: fc.boolean() })],
  [2, step('putBackModel', { shape })],
  [1, step('restart')],
);
