// A plugin's types go wherever the built-in ones do, since nothing switches on a type's name.
import { createTranslator, parseDefinition } from '@formwork/spec';
import { outlineOf } from '@formwork/spec/inspect';
import { expect, test } from 'vitest';
import { firstCalculation } from '../../../packages/builder/src/edits/calculation.ts';
import { addField, changeChoiceValue } from '../../../packages/builder/src/edits/index.ts';
import { ruleScopeOf } from '../../../packages/builder/src/rules/rule-scope.ts';
import { entriesOf } from '../../../packages/react/src/state/drafts/saved-draft.ts';
import { FormStore } from '../../../packages/react/src/state/store.ts';
import { serverFor } from '../../../packages/server/src/testing/harness.ts';
import { mayBeSensitive } from './fill-in/outbox/sensitive.ts';
import { prefillFrom } from './fill-in/prefill.ts';
import { isNumeric, lineOf } from './results/answer-text.ts';
import { planCharts } from './results/charts/plan.ts';

const check = (input) => input;
const types = [
  { name: 'weight', check, scale: 'number', toText: (grams) => `${grams} g` },
  {
    name: 'tags',
    check,
    parameters: [{ name: 'choices', label: 'Tags', type: 'array' }],
    read: (reader) => reader.properties.choices ?? reader.refuse('choices', 'choices are needed'),
    choices: (listed) => listed.map((value) => ({ value, label: value.toUpperCase() })),
    jsonSchema: () => ({ type: 'array', items: { type: 'string' } }),
    toEntries: (picked) => picked.map((tag) => [tag, 'yes']),
  },
  { name: 'pin', check, input: 'verbatim', secret: true },
];
const plugins = [{ types }];
const { call, model, token } = serverFor('sqlite', { plugins });

test('a plugin’s number, choices and secret go through the builder, drafts, the outbox, results and exports', async () => {
  let definition = { fields: [] };
  const add = (type, properties) =>
    (definition = addField(definition, {}, { type, label: type, properties }, plugins).definition);
  add('weight');
  add('tags');
  add('pin', { visibleWhen: "'1' in tags" });
  add('number', firstCalculation(outlineOf(definition, plugins), undefined));
  ({ definition } = changeChoiceValue(definition, ['fields', 1], { index: 0, value: 'red' }, plugins));
  expect(definition.fields.slice(2)).toMatchObject([{ visibleWhen: "'red' in tags" }, { compute: 'sum(weight)' }]);
  const { subjects } = ruleScopeOf(definition, plugins);
  expect(subjects.map((subject) => subject.traits().kind)).toEqual(['number', 'choices', 'text', 'number']);

  const spec = parseDefinition(definition, { plugins });
  const store = new FormStore(spec, {}, { translator: createTranslator() });
  [250, ['red'], 'hunter2'].forEach((value, index) => store.change(store.root.children[index], value));
  const record = store.getValues();
  expect(record).toEqual({ weight: 250, tags: ['red'], pin: 'hunter2', number: 250 });
  expect(entriesOf(store).map(({ path }) => path)).toEqual([['weight'], ['tags']]);
  expect([mayBeSensitive(spec, record), mayBeSensitive(spec, { weight: 1 })]).toEqual([true, false]);
  expect(prefillFrom('?weight=3&pin=1', spec)).toEqual({ weight: '3' });

  const fields = [...spec.root.scope.members.values()];
  expect(fields.map((field) => lineOf(field, record[field.name]))).toEqual(['250 g', 'red: yes', '••••••••', '250']);
  expect(isNumeric(fields[0])).toBe(true);
  expect(planCharts(spec).map(({ title, source }) => [title, source])).toEqual([
    ['weight', 'histograms'],
    ['tags', 'tallies'],
    ['number', 'histograms'],
  ]);

  const as = await token();
  const path = await model(definition.fields, { as, records: [record] });
  const { json } = await call('GET', `${path}/counts?include=tallies,histograms`, { as });
  expect([json.tallies.tags.choices, json.histograms.weight.max]).toEqual([[{ value: 'red', count: 1 }], 250]);
  for (const accept of ['text/csv', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet']) {
    const { text } = await call('GET', `${path}/records`, { as, headers: { accept } });
    expect([text.includes('250'), /red/i.test(text), text.includes('hunter2')]).toEqual([true, true, false]);
  }
});

test('a card’s number is kept out of the outbox, as it is out of drafts', () => {
  const spec = parseDefinition([{ name: 'card', type: 'string', autocomplete: 'cc-number' }]);
  expect([mayBeSensitive(spec, { card: '4242' }), mayBeSensitive(spec, {})]).toEqual([true, false]);
});
