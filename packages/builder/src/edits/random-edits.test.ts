// The parser and the engine are the judges here: each field has a number of its own as its answer, so a rule that
// came to mean another field computes something else.
import { parseDefinition, validate } from '@formwork/spec';
import { outlineOf } from '@formwork/spec/inspect';
import { expect, test } from 'vitest';
import {
  addField,
  changeChoiceValue,
  changeType,
  deleteField,
  dependentsOf,
  duplicateField,
  moveField,
  nameAfterLabel,
  renameField,
  setProperty,
  startsWith,
} from './index.ts';
import { frozen, group, int, list, object } from './testing/edit.ts';

const probe = (name, compute) => ({ name, type: 'number', compute });

const FIELDS = [
  int('a'),
  int('No. b'),
  { name: 'pet', type: 'enum', choices: ['cat', 'dog'] },
  group([int('c'), probe('p1', 'a + {No. b} * c'), probe('p2', `if(pet = 'cat', o.a, 0) + o.deep.a`)]),
  object('o', [
    int('a'),
    probe('p3', 'a - c'),
    object('deep', [int('a'), int('d'), probe('p4', '{"+": [{"var": "a"}, {"var": "o.a"}]}')]),
  ]),
  list('rows', [int('a'), int('e'), object('in', [int('f')]), probe('p5', 'a * e + {in}.f + c')]),
  object('many', [int('g'), probe('p6', { '*': [{ var: 'g' }, { var: 'a' }] })], { size: '2' }),
  int('ns', { size: '2' }),
  probe('p7', 'sum(rows.a) + rows.1.in.f + sum(each(many, g + c)) + sum(each(ns, this * a))'),
  probe('p8', { reduce: [{ var: 'rows' }, { '+': [{ var: 'accumulator' }, { var: 'current.e' }, { var: 'c' }] }, 0] }),
  probe('p9', { if: [{ in: [{ var: 'pet' }, ['cat']] }, { var: 'many.0.g' }, 0] }),
  group([]),
];
const NAMES = [
  'a',
  'c',
  'e',
  'o',
  'in',
  'x',
  'this',
  'length',
  'current',
  'o.a',
  'a b',
  '0',
  'null',
  'deep',
  'rows',
  'größe',
];

function answerTo(field) {
  if (field.kind === 'list') return [answerTo(field.item), answerTo(field.item)];
  if (field.kind === 'object')
    return Object.fromEntries([...field.scope.members].map(([name, member]) => [name, answerTo(member)]));
  return field.properties.choices?.[0] ?? field.properties.id ** 2;
}

function resultsOf(definition) {
  const spec = parseDefinition(definition);
  const { value, issues } = validate(spec, answerTo(spec.root));
  expect(issues ?? []).toEqual([]);
  const results = new Map();
  (function collect(field, answer) {
    if (field.kind === 'list') collect(field.item, answer?.[0]);
    else if (field.kind === 'object') for (const [name, member] of field.scope.members) collect(member, answer?.[name]);
    else if (field.properties.compute) results.set(field.properties.id, answer);
  })(spec.root, value);
  return results;
}

function play(seed, start, counts) {
  const random = (count) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * count);
  const pick = (items) => items[random(items.length)];
  let lastId = 1;
  const numbered = (definition, within) =>
    outlineOf(definition)
      .all.filter(({ path }) => startsWith(path, within))
      .reduce((root, { path }) => setProperty(root, path, 'id', ++lastId).definition, definition);

  let definition = frozen(numbered(start, []));
  let results = resultsOf(definition);
  expect([...results.values()].every(Number.isFinite)).toBe(true);
  const history = [];
  for (let step = 0; step < 25; step++) {
    const { all } = outlineOf(definition);
    if (all.length === 0) break;
    const { path, kind } = pick(all);
    const position = {
      parent: pick([undefined, ...all.filter(({ fieldsPath }) => fieldsPath)])?.path,
      index: random(4),
    };
    const enums = all.filter(({ properties }) => properties.choices);
    const edits = {
      rename: () => renameField(definition, path, pick(NAMES)),
      label: () => nameAfterLabel(definition, path, pick(NAMES)),
      move: () => moveField(definition, path, position),
      add: () => addField(definition, position, { type: pick(['int', 'group', 'object', 'list']), label: pick(NAMES) }),
      copy: () => duplicateField(definition, path),
      delete: () => deleteField(definition, path),
      type: () => changeType(definition, path, kind === 'value' ? 'decimal' : pick(['group', 'object', 'list'])),
      value: () =>
        changeChoiceValue(definition, pick(enums)?.path ?? [], {
          index: random(2),
          value: pick(['dog', "o'x", 'cat', 'a']),
        }),
    };
    const name = pick([...Object.keys(edits), 'rename', 'rename', 'move', 'move', 'move']);
    if (name === 'type' && enums.some((one) => one.path === path)) continue;
    const lost = name === 'delete' ? dependentsOf(definition, path) : [];
    const result = edits[name]();
    counts[result.ok ? name : result.code] = (counts[result.ok ? name : result.code] ?? 0) + 1;
    if (!result.ok) continue;

    const story = `${name} at ${path}\n${JSON.stringify(definition)}\n${JSON.stringify(result.definition)}`;
    history.push([definition, JSON.stringify(definition)]);
    definition = frozen(
      name === 'add' || name === 'copy' ? numbered(result.definition, result.path) : result.definition,
    );
    expect({ story, mistakes: outlineOf(definition).issues }).toEqual({ story, mistakes: [] });
    const next = resultsOf(definition);
    // A delete changes what reads the rules that it took.
    const kept = [...results].filter(([id]) => name !== 'delete' || (lost.length === 0 && next.has(id)));
    expect({ story, results: kept.map(([id]) => [id, next.get(id)]) }).toEqual({ story, results: kept });
    results = next;
  }
  for (const [earlier, text] of history) expect(JSON.stringify(earlier)).toBe(text);
}

test.each([
  ['Walls', FIELDS, 0],
  ['Daybed', { definition: { title: 'T', layout: 'pages', fields: FIELDS } }, 1_000_000],
])(
  'random edits of a %s definition keep it valid, keep what its rules mean, and leave each earlier one whole',
  (_style, start, first) => {
    const counts = {};
    for (let seed = 1; seed <= 20; seed++) play(first + seed * 7919, start, counts);
    expect(Object.keys(counts)).toEqual(
      expect.arrayContaining(['rename', 'label', 'move', 'add', 'copy', 'delete', 'type', 'value', 'rule_breaks']),
    );
  },
);
