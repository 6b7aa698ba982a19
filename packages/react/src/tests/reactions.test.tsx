import { Condition } from '@formwork/spec/internal';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, errors, labelled, mount } from '../testing/mount.tsx';

const v = (name) => ({ var: name });
const pet = [
  { name: 'pet', type: 'boolean' },
  { name: 'age', type: 'int', required: true, visibleWhen: v('pet') },
  { name: 'vet', type: 'string', visibleWhen: { '>': [v('age'), 9] } },
];

test('a hidden field is not shown, checked or sent, and what was typed comes back', async () => {
  const form = await mount(pet);
  await expect.element(box('Age')).not.toBeInTheDocument();
  await labelled('Pet').click();
  await box('Age').fill('12');
  await box('Vet').fill('Hill');
  await labelled('Pet').click();
  await expect.element(box('Vet')).not.toBeInTheDocument();
  expect(await form.submit()).toEqual({ pet: false });
  await labelled('Pet').click();
  expect(await form.submit()).toEqual({ pet: true, age: 12, vet: 'Hill' });
});

test('hiding a field takes its error away, and it comes back without one', async () => {
  const form = await mount(pet, { defaultValues: { pet: true } });
  await form.press();
  await expect.poll(errors).toEqual(['Age is required']);
  await labelled('Pet').click();
  await expect.element(page.getByRole('alert')).not.toBeInTheDocument();
  await labelled('Pet').click();
  await expect.element(box('Age')).toBeVisible();
  expect(errors()).toEqual([]);
});

test('an unreadable entry in a hidden group does not block the form', async () => {
  const group = { type: 'group', label: 'More', visibleWhen: v('more'), fields: [{ name: 'n', type: 'number' }] };
  const form = await mount([{ name: 'more', type: 'boolean', default: true }, group]);
  await box('N').fill('1,234');
  await labelled('More').first().click();
  expect(await form.submit()).toEqual({ more: false });
});

test('requiredWhen marks the field, and a check follows the field that it reads', async () => {
  const checks = [{ rule: { '>=': [v('to'), v('from')] }, message: 'Must not be below the start' }];
  const form = await mount([
    { name: 'from', type: 'int' },
    { name: 'to', type: 'int', requiredWhen: v('from'), checks },
  ]);
  await expect.element(box('To')).not.toHaveAttribute('aria-required');
  await box('From').fill('10');
  await expect.element(box('To')).toHaveAttribute('aria-required', 'true');
  await box('To').fill('9');
  await userEvent.tab();
  await expect.poll(errors).toEqual(['Must not be below the start']);
  await box('From').fill('9');
  await expect.poll(errors).toEqual([]);
  expect(await form.submit()).toEqual({ from: 9, to: 9 });
});

test('computed values follow rows as they are typed, added, moved and removed', async () => {
  const fields = [
    { name: 'hours', type: 'number' },
    { name: 'cost', type: 'number', compute: { '*': [v('hours'), v('rate')] } },
  ];
  const total = { reduce: [v('rows'), { '+': [v('accumulator'), { var: ['current.cost', 0] }] }, 0] };
  const form = await mount(
    [
      { name: 'rate', type: 'number' },
      { name: 'rows', type: 'list', item: { type: 'object', fields } },
      { name: 'total', type: 'number', compute: total },
    ],
    { defaultValues: { rate: 0.1, rows: [{ hours: 3, cost: 99 }] } },
  );
  await expect.element(box('Total')).toHaveValue('0.3');
  await expect.element(box('Total')).toHaveAttribute('readonly');
  await box('Rate').fill('10');
  await button('Add to Rows').click();
  await box('Hours').nth(1).fill('4');
  await expect.element(box('Total')).toHaveValue('70');
  await button('Move Rows 2 up').click();
  await button('Remove Rows 2').click();
  await expect.element(box('Total')).toHaveValue('40');
  await box('Rate').fill('2');
  expect(await form.submit()).toEqual({ rate: 2, rows: [{ hours: 4, cost: 8 }], total: 8 });
});

test('blank rows and objects read as unanswered, as they do on the server', async () => {
  const form = await mount([
    { name: 'tags', type: 'string', size: '2+' },
    {
      name: 'extra',
      type: 'object',
      fields: [
        { name: 'a', type: 'string' },
        { name: 'one', type: 'int', compute: 1 },
      ],
    },
    { name: 'why', type: 'string', required: true, visibleWhen: { or: [v('tags'), v('extra.one')] } },
  ]);
  expect(await form.submit()).toEqual({});
  await box('A').fill('x');
  await expect.element(box('Why')).toBeVisible();
  await box('A').fill('');
  await expect.element(box('Why')).not.toBeInTheDocument();
});

test('a change runs only the rules that depend on it', async () => {
  const [onA, onB] = [vi.fn(() => true), vi.fn(() => true)];
  const text = (name, visibleWhen) => ({ name, type: 'string', visibleWhen });
  await mount([text('a'), text('b'), text('c', new Condition(['a'], onA)), text('d', new Condition(['b'], onB))], {
    onChange() {},
  });
  vi.clearAllMocks();
  await userEvent.type(box('A'), 'xyz');
  await userEvent.type(box('D'), 'xyz');
  expect([onA.mock.calls.length, onB.mock.calls.length]).toEqual([3, 0]);
});
