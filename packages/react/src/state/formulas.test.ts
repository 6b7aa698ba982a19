import { parseDefinition, validate } from '@formwork/spec';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { load } from '../testing/load.ts';
import { addRow, moveRow, removeRow } from './rows.ts';

const number = (name, more) => ({ name, type: 'number', ...more });

/** Formulas over these names. Each field is given only earlier ones, so there is no cycle. */
function formulasOf(...names) {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...names, '0.1'),
      fc
        .tuple(tie('formula'), fc.constantFrom('+', '-', '*', '/'), tie('formula'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(fc.constantFrom('sum', 'max', 'coalesce', 'if'), tie('formula'), tie('formula'))
        .map(([name, ...args]) => `${name}(${args.join()})`),
    ),
  }));
  return formula;
}

const TOTALS = ['a', 'b', 'sum(rows.y)', 'count(rows)', 'rows.0.x', 'avg(each(rows, x * b))'];
const definitions = fc
  .tuple(formulasOf('a'), formulasOf('a', 'b', 'x', 'sum(rows.x)'), formulasOf(...TOTALS), formulasOf(...TOTALS))
  .map(([shown, y, total, last]) => [
    number('a'),
    number('b', { visibleWhen: `${shown} != 0.1` }),
    { name: 'rows', type: 'list', item: { type: 'object', fields: [number('x'), number('y', { compute: y })] } },
    number('total', { compute: total, visibleWhen: `not ${last} < 0` }),
  ]);
const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0.1, 0.2, -3, 19.99)), { minLength: 1, maxLength: 8 });

test('after each edit, the form has what a fresh validation gives', () => {
  const property = fc.property(definitions, edits, (definition, steps) => {
    const spec = parseDefinition(definition);
    const entered = { a: 1, b: 2, rows: [{ x: 3 }, { x: 4 }] };
    const form = load(spec, structuredClone(entered));
    for (const [pick, value] of steps) {
      const [list] = form.shown('list');
      const inputs = form.shown().filter(({ field }) => ['a', 'b', 'x'].includes(field.name));
      let state = inputs[pick % inputs.length];
      if (pick % 5 === 0 && entered.rows.length > 1) {
        removeRow(form.store, list, 0);
        entered.rows.shift();
      } else {
        if (pick % 5 === 1) {
          addRow(form.store, list);
          entered.rows.push({});
          [state] = list.children.at(-1).children;
        }
        form.store.change(state, value);
        (state.field.name === 'x' ? entered.rows[state.path[1]] : entered)[state.field.name] = value;
      }
      expect(form.submit()).toEqual(validate(spec, entered).value);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('an edit runs only the formulas that read it', () => {
  const spec = parseDefinition([
    number('a'),
    number('b'),
    number('x', { compute: 'a * 2' }),
    number('y', { compute: 'b * 2' }),
  ]);
  const form = load(spec, { a: 1, b: 1 });
  const runs = ['x', 'y'].map((name) => vi.spyOn(spec.root.scope.members.get(name).logic.compute, 'evaluate'));
  form.store.change(
    form.shown().find(({ field }) => field.name === 'a'),
    2,
  );
  expect(runs.map(({ mock }) => mock.calls.length)).toEqual([1, 0]);
});

test('rowNumber follows a row as others are added, removed and moved', () => {
  const item = { type: 'object', fields: [number('x'), number('place', { compute: 'rowNumber()' })] };
  const form = load(parseDefinition([{ name: 'rows', type: 'list', item }]), { rows: [{ x: 7 }, { x: 8 }, { x: 9 }] });
  const [list] = form.shown('list');
  const places = () =>
    form
      .shown()
      .filter(({ field }) => field.name === 'place')
      .map(({ computed }) => Number(computed));
  expect(places()).toEqual([1, 2, 3]);
  removeRow(form.store, list, 0);
  addRow(form.store, list);
  expect(places()).toEqual([1, 2, 3]);
  moveRow(form.store, list, 2, 0);
  expect(places()).toEqual([1, 2, 3]);
});
