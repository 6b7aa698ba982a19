import { maps } from '@formwork/maps';
import { defineFieldType } from '@formwork/spec';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { ar } from '../locales/ar.ts';
import {
  box,
  button,
  cardOf,
  mountBuilder,
  onCanvas,
  press,
  select,
  shapeOf,
  tab,
  violations,
} from '../testing/mount-builder.tsx';

test('a three-step form with a condition, a total and a map is made by clicks and typing, and works', async () => {
  const host = await mountBuilder(undefined, { plugins: [maps({ tiles: false })] });
  await button('Checkbox').click();
  await press('Deliver it');
  await button('Add a step').click();
  await button('Amount of money').click();
  await button('Number').click();
  await press('Quantity');
  await button('Total').click();
  await button('Add a step').click();
  await button('Place on a map').click();
  await button('Add a condition').click();
  await select('Field').selectOptions('Deliver it');

  expect(host.value.layout).toBe('pages');
  expect(shapeOf(host.value.fields)).toEqual([
    ['Step 1', 'deliver_it'],
    ['Step 2', 'price', 'quantity', 'total'],
    ['Step 3', 'location'],
  ]);
  expect(host.value.fields[2].fields[0].visibleWhen).toBe('deliver_it = true');

  await expect.element(onCanvas('Price × Quantity')).toBeInTheDocument();

  await tab('Preview').click();
  await page.getByRole('radio', { name: 'Phone' }).click();
  expect(host.container.querySelector('[data-device]').offsetWidth).toBe(375);
  await button('Next').click();
  await box('Price').fill('2.5');
  await box('Quantity').fill('4');
  await expect.element(box('Total')).toHaveValue('10.00');
  expect(await violations(host.container)).toEqual([]);
});

test('a new field’s name follows its label until the name is edited, and an old one’s never does', async () => {
  const host = await mountBuilder([{ name: 'old', type: 'string' }]);
  await onCanvas('Old').click();
  await box('Label').fill('Renamed');
  await button('Date').click();
  await box('Label').fill('Date of birth');
  await expect.element(box('Name')).toHaveValue('date_of_birth');
  await box('Name').fill('born');
  await box('Label').fill('Birthday');
  expect(host.value).toEqual([
    { name: 'old', type: 'string', label: 'Renamed' },
    { name: 'born', type: 'date', label: 'Birthday' },
  ]);
});

test('a rename is one undo step that rules follow, and a name that is taken changes nothing', async () => {
  const start = [
    { name: 'age', type: 'int', own: 1 },
    { name: 'why', type: 'text', visibleWhen: 'age  >= 18' },
  ];
  const host = await mountBuilder(start);
  await onCanvas('Age').click();
  await box('Name').tripleClick();
  await press('why');
  await expect.element(page.getByRole('region', { name: 'Settings' }).getByText(/already named “why”/)).toBeVisible();
  expect(host.value).toBe(start);
  await press('_not');
  expect(host.value[1].visibleWhen).toBe('why_not  >= 18');
  await button('Undo').click();
  expect(host.value).toBe(start);
  await expect.element(box('Name')).toHaveValue('age');
});

test('a label is edited in place, in the language on screen, and Escape takes that back', async () => {
  const host = await mountBuilder([{ name: 'a', type: 'string', label: { fr: 'Nom', en: 'Surname' } }]);
  await onCanvas('Surname').dblClick();
  await press('Family name{Enter}');
  await press('{Enter}Oops{Escape}');
  expect(host.value[0].label).toEqual({ fr: 'Nom', en: 'Family name' });
});

test('each key of a label reaches the host and the canvas at once, and Undo and Escape leave none behind', async () => {
  const start = [{ name: 'a', type: 'string', label: 'Old' }];
  const host = await mountBuilder(start);
  const shown = () => host.container.querySelector('.formwork-builder-card label').textContent;
  await onCanvas('Old').click();
  await box('Label').click();
  await press('{End}');
  for (const [key, label] of [
    ['e', 'Olde'],
    ['r', 'Older'],
    ['{Backspace}', 'Olde'],
    ['{Backspace}', 'Old'],
    ['ish', 'Oldish'],
  ]) {
    await press(key);
    expect([host.value[0].label, shown()]).toEqual([label, label]);
  }
  await press('{Control>}z{/Control}');
  expect([host.value, shown()]).toEqual([start, 'Old']);
  await expect.element(box('Label')).toHaveValue('Old');
  await onCanvas('Old').click();
  await press('Newer{Escape}');
  expect([host.value, shown()]).toEqual([start, 'Old']);
});

test('a click on a choice of the selected field leads to its box', async () => {
  const host = await mountBuilder([{ name: 'size', type: 'enum', choices: ['S', 'M'] }]);
  await onCanvas('Size').click();
  await expect.element(box('Choice 2')).toBeVisible();
  await onCanvas('M').click({ force: true });
  await press('Medium');
  expect(host.value[0].choices).toEqual(['S', { value: 'M', label: 'Medium' }]);
});

test('type, width, required and a type’s own settings are written, and nothing else', async () => {
  const host = await mountBuilder({ fields: [{ own: [1], name: 'a', type: 'string' }] });
  await onCanvas('A').click();
  await select('Type').selectOptions('Number');
  await page.getByRole('radio', { name: '1/2' }).click();
  await page.getByRole('switch', { name: 'Required' }).click();
  await box('Lowest').click();
  await press('-1.50');
  await expect.element(box('Lowest')).toHaveValue('-1.50');
  expect(JSON.stringify(host.value)).toBe(
    '{"fields":[{"own":[1],"name":"a","type":"number","width":"1/2","required":false,"min":-1.5}]}',
  );
});

test('a pasted list replaces the starting choices, and a choice that records may hold keeps its value', async () => {
  const host = await mountBuilder([{ name: 'size', type: 'enum', choices: ['S', 'M'] }]);
  await onCanvas('Size').click();
  await box('Choice 1').fill('Small');
  await button('Dropdown').click();
  await button('Paste a list').click();
  await box('One on each line').fill('- Red\nGreen\n\nRed');
  await button('Add these').click();
  await box('Choice 2').fill('Blue');
  await press('{Enter}Grey');
  expect(host.value.map(({ choices }) => choices)).toEqual([
    [{ value: 'S', label: 'Small' }, 'M'],
    ['Red', 'Blue', 'Grey'],
  ]);
});

test('a total is made by ticking fields, and a formula that ticks cannot say stays as text', async () => {
  const numbers = ['a', 'b'].map((name) => ({ name, type: 'number' }));
  const host = await mountBuilder([...numbers, { name: 'vat', type: 'number', compute: 'a*0.2' }]);
  await onCanvas('Vat').click();
  await expect.element(page.getByLabelText('Calculate as').last()).toHaveValue('a*0.2');
  await button('Total').click();
  expect(host.value[3].compute).toBe('sum(a, b)');
  await page.getByRole('checkbox', { name: 'B', exact: true }).click();
  await page.getByRole('checkbox', { name: 'Vat' }).click();
  await select('Calculation').selectOptions('Multiply these');
  expect(host.value[3].compute).toBe('a * vat');
});

test('in repeating rows the first total is the row’s, and the second adds up the rows', async () => {
  const host = await mountBuilder({ fields: [] });
  for (const name of ['Repeating rows', 'Amount of money', 'Number', 'Total', 'Total']) await button(name).click();
  const [items, total] = host.value.fields;
  expect([items.item.fields[2].compute, total.compute]).toEqual(['price * number', 'sum(items.total)']);
});

test('a check is written once it has a rule, and a starting answer is entered in the field’s own widget', async () => {
  const host = await mountBuilder([{ name: 'age', type: 'int' }]);
  await onCanvas('Age').click();
  await button('More rules').click();
  await button('Add a check').click();
  const check = page.getByRole('group', { name: 'Check 1: accept when' });
  await check.getByRole('button', { name: 'Edit as formula' }).click();
  expect(host.changes).toEqual([]);
  await check.getByLabelText('Check 1: accept when').fill('this >= 18');
  await box('Error message').fill('Adults only');
  await button('More settings').click();
  await box('Starting answer').fill('30');
  expect(host.value).toEqual([
    { name: 'age', type: 'int', checks: [{ rule: 'this >= 18', message: 'Adults only' }], default: 30 },
  ]);
  expect(await violations(host.container)).toEqual([]);
});

test('a plugin’s type is in the palette, with settings from its parameters', async () => {
  const parameters = [
    { name: 'digits', label: 'How many digits', type: 'number', default: 4 },
    { name: 'masked', label: 'Hide them', type: 'boolean' },
  ];
  const pin = defineFieldType({ name: 'pin-code', input: 'trimmed', parameters, check: (input) => input });
  const host = await mountBuilder([], { plugins: [{ types: [pin] }] });
  await page.getByRole('searchbox').fill('pin c');
  await press('{Enter}');
  await box('How many digits').fill('6');
  await page.getByRole('switch', { name: 'Hide them' }).click();
  expect(host.value).toEqual([{ name: 'pin_code', type: 'pin-code', label: 'Pin code', digits: 6, masked: true }]);
  expect(cardOf('Pin code').querySelector('[data-field-type=pin-code] input')).not.toBeNull();
});

test('mistakes show on their fields, the rest is drawn, and they can be mended', async () => {
  const host = await mountBuilder([
    { name: 'a', type: 'strng' },
    { name: 'b', type: 'int', min: 'x', visibleWhen: 'false' },
    { name: 'c', type: 'enum' },
    null,
    { name: 'd', type: 'string', widget: 'hidden' },
  ]);
  expect(cardOf('A').textContent).toContain('Unknown type “strng”');
  expect(cardOf('B').textContent).toContain('“Lowest” must be a number');
  expect(['B', 'D'].map((label) => cardOf(label).querySelectorAll('input').length)).toEqual([1, 1]);
  await button('4 mistakes').click();
  await select('Type').selectOptions('Short answer');
  await expect.element(button('3 mistakes')).toBeVisible();
  expect(await violations(host.container)).toEqual([]);
});

test('a delete lists what depends on the field, and waits to be confirmed', async () => {
  const host = await mountBuilder([
    { name: 'age', type: 'int' },
    { name: 'why', type: 'text', visibleWhen: 'age > 1' },
  ]);
  await onCanvas('Age').click();
  await button('Delete').click();
  const dialog = page.getByRole('alertdialog');
  await expect.element(dialog.getByRole('listitem')).toHaveTextContent('Why · Show when');
  expect(await violations(dialog.element())).toEqual([]);
  expect(host.changes).toEqual([]);
  await dialog.getByRole('button', { name: 'Delete' }).click();
  expect(host.value).toEqual([{ name: 'why', type: 'text' }]);
  await expect.element(button('Why, Long answer')).toHaveFocus();
});

test('the translations show what is missing, and a row stays while it is filled in', async () => {
  const host = await mountBuilder([
    { name: 'a', type: 'enum', label: { en: 'Drink', fr: 'Boisson' }, choices: ['Tea'] },
  ]);
  await tab('Translations').click();
  await expect.element(page.getByRole('columnheader', { name: 'French 1 missing' })).toBeVisible();
  await page.getByRole('checkbox', { name: 'Only what is missing' }).click();
  await expect.element(box('Drink, Label, French')).not.toBeInTheDocument();
  await box('Drink, Choice 1, French').click();
  await press('Du the');
  expect(host.value[0].choices).toEqual([{ value: 'Tea', label: { en: 'Tea', fr: 'Du the' } }]);
  await button('Add a language').click();
  await page.getByRole('menuitem', { name: 'Arabic' }).click();
  await expect.element(page.getByRole('columnheader', { name: 'Arabic 2 missing' })).toBeVisible();
  expect(await violations(host.container)).toEqual([]);
});

test('a JSON Schema gets a message, and a form is exported as one', async () => {
  const host = await mountBuilder({ type: 'object', properties: {} });
  await expect.element(page.getByText(/This is a JSON Schema/)).toBeVisible();
  host.set({ title: 'Sign up', fields: [{ name: 'age', type: 'int', min: 18 }] });
  const made = vi.spyOn(URL, 'createObjectURL');
  const clicked = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  await button('Export').click();
  await page.getByRole('menuitem', { name: /JSON Schema/ }).click();
  expect(clicked.mock.contexts[0].download).toBe('sign_up.schema.json');
  expect(JSON.parse(await made.mock.lastCall[0].text()).properties.age).toMatchObject({ type: 'integer', minimum: 18 });
  vi.restoreAllMocks();
});

test('in Arabic it runs right to left, and at a phone’s width nothing overflows', async () => {
  const host = await mountBuilder([{ name: 'a', type: 'enum', choices: ['x'] }], {
    locale: 'ar',
    plugins: [ar],
    width: 380,
  });
  const root = host.container.querySelector('.formwork-builder');
  root.querySelector('.formwork-builder-handle').click();
  await expect.element(box('التسمية')).toHaveValue('A');
  expect(getComputedStyle(root).direction).toBe('rtl');
  for (const part of root.querySelectorAll('section')) expect(part.scrollWidth).toBe(part.clientWidth);
  expect(await violations(host.container)).toEqual([]);
});
