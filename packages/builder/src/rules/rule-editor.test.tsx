import '@formwork/react/styles.css';
import '../styles/rules.css';
import { StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page, userEvent } from 'vitest/browser';
import { violations } from '../../../react/src/testing/axe.ts';
import { FieldRuleEditor, RuleEditor } from './index.ts';
import { de } from './messages/de.ts';

const definition = [
  { name: 'age', type: 'int', label: { en: 'Age', de: 'Alter' } },
  {
    name: 'pet',
    type: 'enum',
    choices: [
      { value: 1, label: 'Cat' },
      { value: 2, label: 'Dog' },
    ],
  },
  { name: 'born', type: 'date' },
  { name: 'items', type: 'list', item: { type: 'object', fields: [{ name: 'price', type: 'number' }] } },
  { name: 'shipping', type: 'number' },
  { name: 'total', type: 'number' },
  { name: 'tax', type: 'number', compute: 'total * 0.2' },
];
const TOTAL = [5];

async function mount(first, props = {}, Editor = FieldRuleEditor) {
  const onChange = vi.fn();
  function Host() {
    const [value, setValue] = useState(first);
    return (
      <div className="formwork">
        <Editor
          definition={definition}
          value={value}
          onChange={(rule) => (onChange(rule), setValue(rule))}
          {...props}
        />
        <button onClick={() => setValue(first)}>Undo</button>
      </div>
    );
  }
  const { container } = await render(
    <StrictMode>
      <Host />
    </StrictMode>,
  );
  return { container, onChange, last: () => onChange.mock.lastCall?.[0] };
}

const button = (name) => page.getByRole('button', { name, exact: true });
const inRow = (number, name) =>
  page.getByRole('group', { name: `Condition ${number}` }).getByLabelText(name, { exact: true });
const formula = () => page.getByRole('textbox');

describe('rows', () => {
  test('build a filter, with the input that suits each field', async () => {
    const { container, last, onChange } = await mount('', {}, RuleEditor);
    await button('Add a condition').click();
    await expect.element(inRow(1, 'Field')).toHaveFocus();
    await inRow(1, 'Field').selectOptions('Age');
    await inRow(1, 'Comparison').selectOptions('is at least');
    expect(onChange).not.toHaveBeenCalled();
    await inRow(1, 'Value').fill('18');
    await button('Add a condition').click();
    await inRow(2, 'Field').selectOptions('Pet');
    await inRow(2, 'Value').selectOptions('Dog');
    expect(last()).toBe('age >= 18 and pet = 2');
    await inRow(2, 'Comparison').selectOptions('is one of');
    await inRow(2, 'Cat').click();
    await button('Add a condition').click();
    await inRow(3, 'Field').selectOptions('Born');
    expect(await violations(container)).toEqual([]);
    await inRow(3, 'Value').fill('2000-01-31');
    await page.getByLabelText('How the conditions combine').selectOptions('Any of these is true');
    expect(last()).toBe("age >= 18 or pet in [2, 1] or born = '2000-01-31'");
    for (let left = 3; left > 0; left--) await button('Remove condition 1').click();
    expect(last()).toBe('');
    await expect.element(button('Add a condition')).toHaveFocus();
  });

  test('change nothing by being opened, and only the row that is edited', async () => {
    const { last, onChange } = await mount('{age}>=18   AND pet == 9');
    await expect.element(inRow(2, 'Value')).toHaveDisplayValue('9 (not one of the choices)');
    await button('Edit as formula').click();
    await button('Edit as rows').click();
    await button('Add a condition').click();
    await inRow(3, 'Field').selectOptions('Born');
    expect(onChange).not.toHaveBeenCalled();
    await inRow(2, 'Value').selectOptions('Cat');
    expect(last()).toBe('{age}>=18 and pet = 1');
  });

  test('keep the earlier rule while one is unfinished, and follow an undo', async () => {
    const { last, onChange } = await mount('age > 1');
    await inRow(1, 'Value').clear();
    await inRow(1, 'Field').selectOptions('Pet');
    await expect.element(inRow(1, 'Value')).toHaveAccessibleDescription(/earlier condition applies/);
    expect(onChange).not.toHaveBeenCalled();
    await inRow(1, 'Value').selectOptions('Cat');
    expect(last()).toBe('pet = 1');
    await button('Undo').click();
    await expect.element(inRow(1, 'Value')).toHaveValue(1);
    await expect.element(inRow(1, 'Field')).toHaveValue('age');
  });

  test('offer no field that is the rule’s own, and never write a cycle', async () => {
    const { onChange } = await mount('age > 1', { path: TOTAL, property: 'visibleWhen' });
    expect(Array.from(inRow(1, 'Field').element().options, ({ text }) => text)).toEqual([
      'Age',
      'Pet',
      'Born',
      'Items',
      'Shipping',
      'Tax',
    ]);
    await inRow(1, 'Field').selectOptions('Tax');
    await expect.element(page.getByText('This rule would depend on its own result')).toBeVisible();
    expect(onChange).not.toHaveBeenCalled();
  });

  test('appear once the definition has arrived', async () => {
    const view = (given) => <RuleEditor definition={given} value="age > 1" onChange={vi.fn()} />;
    const { rerender } = await render(view(undefined));
    await expect.element(formula()).toHaveValue('age > 1');
    await rerender(view(definition));
    await expect.element(inRow(1, 'Comparison')).toHaveDisplayValue('is more than');
  });

  test('speak the locale', async () => {
    await mount('age >= 1', { locale: 'de', plugins: [{ messages: { de } }] }, RuleEditor);
    await expect.element(page.getByLabelText('Feld')).toHaveDisplayValue('Alter');
    await expect.element(page.getByLabelText('Vergleich')).toHaveDisplayValue('ist mindestens');
  });
});

describe('text', () => {
  test('shows what rows cannot, as it was written', async () => {
    const rule = 'age > 1 and (pet = 1 or\n pet = 2)';
    const { onChange } = await mount(rule);
    await expect.element(formula()).toHaveValue(rule);
    await expect.element(button('Edit as rows')).toBeDisabled();
    expect(onChange).not.toHaveBeenCalled();
  });

  test('keeps JsonLogic an object', async () => {
    const { onChange } = await mount({ '<': [{ var: 'age' }, 18] });
    await expect.element(formula()).toHaveValue('{"<":[{"var":"age"},18]}');
    for (const text of ['{"<": [', '{"<": [{"var": "ghost"}, 1]}', '{"<": [{"var": "age"}, 21]}'])
      await formula().fill(text);
    expect(onChange.mock.calls).toEqual([[{ '<': [{ var: 'age' }, 21] }]]);
    await expect.element(formula()).toHaveValue('{"<": [{"var": "age"}, 21]}');
  });

  test('marks a mistake in place, and keeps the earlier rule', async () => {
    const { container, onChange } = await mount('age', { path: TOTAL, property: 'compute' });
    await formula().fill('age + ships + 1');
    await expect.element(formula()).toHaveAccessibleDescription(/No field is named “ships”.*earlier rule applies/);
    expect(container.querySelector('mark').textContent).toBe('ships');
    expect(onChange).not.toHaveBeenCalled();
    expect(await violations(container)).toEqual([]);
  });

  test('left with a mistake, it goes back to the rule from before the typing', async () => {
    const { last } = await mount('age', { path: TOTAL, property: 'compute' });
    await formula().click();
    await userEvent.keyboard('{End} * 2 + ghost{Tab}');
    expect(last()).toBe('age');
    await expect.element(formula()).toHaveValue('age * 2 + ghost');
  });

  test('completes names and functions by keyboard', async () => {
    const { container, last } = await mount(undefined, { path: TOTAL, property: 'compute' });
    await formula().click();
    await userEvent.keyboard('s');
    await expect.element(page.getByRole('option', { selected: true })).toHaveAccessibleName('shipping Shipping');
    expect(await violations(container)).toEqual([]);
    await userEvent.keyboard('{ArrowDown}{Enter}pri{Enter}{End} + sh{Escape}');
    await expect.element(page.getByRole('listbox')).not.toBeInTheDocument();
    await userEvent.keyboard('i{Enter}');
    expect(last()).toBe('sum(items.price) + shipping');
  });

  test('makes a total from labels alone', async () => {
    const { container, last } = await mount(undefined, { path: TOTAL, property: 'compute' });
    async function insert(name) {
      await button('Insert field').click();
      await page.getByRole('menuitem', { name }).click();
      await expect.element(formula()).toHaveFocus();
    }
    await insert(/^Total of Items › Price/);
    await insert(/^Shipping/);
    await button('Times').click();
    await insert(/^Number of Items/);
    expect(last()).toBe('sum(items.price) + shipping * count(items)');
    await button('Function').click();
    expect(await violations(container)).toEqual([]);
  });
});
