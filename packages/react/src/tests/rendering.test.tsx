import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { box, button, errors, mount } from '../testing/mount.tsx';

function counting() {
  const renders = [];
  function Counted({ control, label, value = '', onChange }) {
    renders.push(label);
    return <input {...control} value={value} onChange={(event) => onChange(event.target.value)} />;
  }
  return { Counted, drawn: () => [...new Set(renders.splice(0))] };
}

const fields = (prefix) =>
  Array.from({ length: 50 }, (_, index) => ({ name: `${prefix}${index}`, type: 'string', required: true }));

test('a keystroke renders one field, before and after a failed submit', async () => {
  const { Counted, drawn } = counting();
  const form = await mount([...fields('a'), { name: 'inner', type: 'form', fields: fields('b') }], {
    widgets: { string: Counted },
    onChange() {},
  });
  drawn();
  await userEvent.type(box('B7'), 'x');
  expect(drawn()).toEqual(['B7']);
  await form.press();
  await expect.poll(() => errors().length).toBe(99);
  drawn();
  await userEvent.type(box('A3'), 'x');
  expect(drawn()).toEqual(['A3']);
});

test('removing a row renders no field inside the others', async () => {
  const { Counted, drawn } = counting();
  const item = { type: 'object', fields: [{ name: 'a', type: 'string' }] };
  await mount([{ name: 'rows', type: 'list', item }], {
    widgets: { string: Counted },
    defaultValues: { rows: [{ a: '1' }, { a: '2' }, { a: '3' }] },
  });
  drawn();
  await button('Remove Rows 1').click();
  expect(drawn()).toEqual([]);
  await expect.element(box('A').first()).toHaveValue('2');
});

test('props written inline neither reset the form nor draw it again', async () => {
  const { Counted, drawn } = counting();
  const inline = () => ({
    definition: fields('a').slice(0, 2),
    defaultValues: { a1: 'z' },
    widgets: { string: Counted },
    plugins: [{}],
    messages: { submit: 'Go' },
    source: { search() {}, lookup() {} },
  });
  const form = await mount(undefined, inline());
  await userEvent.type(box('A0'), 'x');
  drawn();
  await form.rerender(inline());
  expect(drawn()).toEqual([]);
  expect(await form.submit()).toEqual({ a0: 'x', a1: 'z' });
});

test('onChange gets typed values as they stand', async () => {
  const onChange = vi.fn();
  await mount(
    {
      fields: [
        { name: 'n', type: 'int' },
        { name: 's', type: 'string' },
      ],
    },
    { onChange },
  );
  await userEvent.type(box('N'), '12');
  expect(onChange.mock.calls).toEqual([
    [{ n: 1 }, { name: 'n' }],
    [{ n: 12 }, { name: 'n' }],
  ]);
});

test('a widget that throws does not take the form down', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const Broken = () => {
    throw new Error('Broken');
  };
  const form = await mount(
    [
      { name: 'day', type: 'date', default: '2030-01-01' },
      { name: 'n', type: 'int' },
    ],
    { widgets: { date: Broken } },
  );
  await expect.element(page.getByText('Day could not be shown')).toBeVisible();
  await box('N').fill('1');
  expect(await form.submit()).toEqual({ day: '2030-01-01', n: 1 });
  logged.mockRestore();
});
