import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { box, errors, mount } from '../testing/mount.tsx';

const radio = (name) => page.getByRole('radio', { name, exact: true });
const tick = (name) => page.getByRole('checkbox', { name, exact: true });

const COUNTRY = { name: 'country', type: 'enum', choices: ['FR', 'DE'] };
const CITIES = {
  choices: [
    { value: 'Lyon', country: 'FR' },
    { value: 'Bonn', country: 'DE' },
  ],
  choicesWhen: 'choice.country = country',
};

test('a choice that is withdrawn counts as unanswered, for rules too, and comes back', async () => {
  const fields = [
    COUNTRY,
    { name: 'city', type: 'enum', ...CITIES },
    { name: 'echo', type: 'string', compute: "coalesce(city, 'none')" },
  ];
  const form = await mount({ fields }, { defaultValues: { country: 'FR', city: 'Lyon' } });
  expect(radio('Bonn').query()).toBeNull();
  await radio('DE').click();
  await expect.element(radio('Bonn')).not.toBeChecked();
  await expect.element(box('Echo')).toHaveValue('none');
  await form.press();
  await expect.poll(errors).toEqual(['City is required']);
  await radio('FR').click();
  expect(await form.submit()).toEqual({ country: 'FR', city: 'Lyon', echo: 'Lyon' });
});

test('picking others does not lose the picks that are withdrawn', async () => {
  const fields = [COUNTRY, { name: 'cities', type: 'choices', ...CITIES }];
  const form = await mount({ fields }, { defaultValues: { country: 'FR', cities: ['Lyon'] } });
  await radio('DE').click();
  await tick('Bonn').click();
  expect(await form.submit()).toEqual({ country: 'DE', cities: ['Bonn'] });
  await radio('FR').click();
  expect(await form.submit()).toEqual({ country: 'FR', cities: ['Lyon'] });
});

test('readOnlyWhen locks all within a section, whose answers are still sent', async () => {
  const inside = [{ name: 'street', type: 'string' }];
  const form = await mount([
    { name: 'done', type: 'boolean' },
    { name: 'address', type: 'object', readOnlyWhen: 'done', fields: inside },
  ]);
  await box('Street').fill('Main');
  await tick('Done').click();
  await expect.element(box('Street')).toHaveAttribute('readonly');
  expect(await form.submit()).toEqual({ done: true, address: { street: 'Main' } });
  await tick('Done').click();
  await expect.element(box('Street')).not.toHaveAttribute('readonly');
});

test('sourceParams reach the source, and a change searches again', async () => {
  const search = vi.fn(async (_model, _query, { params }) => [{ value: '1', label: `In ${params.country}` }]);
  const fields = [COUNTRY, { name: 'shop', type: 'oneof', model: 'shops', sourceParams: { country: 'country' } }];
  await mount({ fields }, { source: { search, lookup: async () => [] }, defaultValues: { country: 'FR' } });
  for (const country of ['FR', 'DE']) {
    await radio(country).click();
    await page.getByRole('combobox', { name: 'Shop' }).click();
    await expect.element(page.getByRole('option', { name: `In ${country}` })).toBeVisible();
  }
});

test('a warning shows and does not block, and a field’s own words replace the kit’s', async () => {
  const checks = [{ rule: 'this < 100', message: 'Is that right?', level: 'warning' }];
  const form = await mount([{ name: 'age', type: 'int', checks, messages: { decimal_mark: 'Whole years' } }]);
  await box('Age').fill('1,5');
  await form.press();
  await expect.poll(errors).toEqual(['Whole years']);
  await box('Age').fill('120');
  await expect.element(page.getByText('Is that right?')).toBeVisible();
  expect(await form.submit()).toEqual({ age: 120 });
});
