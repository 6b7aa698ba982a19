import { createClient } from '@formwork/client';
import { expect, test } from 'vitest';
import { serve, visitor } from './harness.ts';

const KEY = 'formwork-demo:definition';
const storedText = ({ page }) => page.evaluate((key) => localStorage.getItem(key), KEY);
const onCanvas = ({ page }, text) => page.locator('.formwork-builder-canvas').getByText(text, { exact: true });

/** As the release left it: the text alone, under this key. */
async function returningVisitor(url, text) {
  const user = await visitor();
  await user.page.addInitScript(([key, value]) => void (localStorage[key] ??= value), [KEY, text]);
  await user.page.goto(url);
  return user;
}

test('a newcomer builds three steps with a condition, a total and a map, publishes them, and gets an answer', async () => {
  const { url } = await serve();
  const owner = await visitor();
  const { page } = owner;
  async function add(kind, label) {
    await owner.button(kind).click();
    await page.locator('input:focus').waitFor();
    await page.keyboard.type(label);
  }
  await page.goto(url);
  await owner.link('New form').click();
  await owner.box('Title').fill('Seed order');
  expect(await owner.violations()).toEqual([]);
  await add('Checkbox', 'Deliver it');
  await add('Add a step', 'Seeds');
  await add('Amount of money', 'Price');
  await add('Number', 'Packets');
  await add('Total', 'To pay');
  await add('Add a step', 'Delivery');
  await add('Place on a map', 'Where to');
  await owner.button('Add a condition').click();
  await page.getByRole('combobox', { name: 'Field' }).selectOption({ label: 'Deliver it' });
  expect(await owner.violations()).toEqual([]);
  await page.reload();
  await owner.link('Publish').click();
  await owner.button('Publish and get a link').click();
  const address = await owner.box('Link to the form').inputValue();

  const guest = await visitor({ viewport: { width: 390, height: 800 } });
  await guest.page.goto(address);
  await guest.page.getByLabel('Deliver it').check();
  await guest.button('Next').click();
  await guest.box('Price').fill('2.5');
  await guest.box('Packets').fill('4');
  await guest.button('Next').click();
  await guest.page.locator('.leaflet-container').click();
  await guest.button('Next').click();
  await guest.button('Submit').click();
  await guest.sees('Your answer has been received');
  const token = await page.evaluate(() => localStorage.getItem('formwork-demo:token'));
  const { records } = await createClient({ url, token }).listRecords(address.split('/').at(-1));
  expect(records).toMatchObject([
    { deliver_it: true, price: 2.5, packets: 4, to_pay: 10, where_to: [expect.any(Number), expect.any(Number)] },
  ]);

  await owner.link('Playground').click();
  await onCanvas(owner, 'Seed order').waitFor();
  await owner.link('New form').click();
  await onCanvas(owner, 'Untitled form').waitFor();
  await owner.button('Yours and templates').click();
  expect(await owner.violations()).toEqual([]);
  await page.getByRole('menuitem', { name: 'Seed order' }).click();
  await owner.button('Clear this form').click();
  await owner.button('Bring back what was here').click();
  await onCanvas(owner, 'To pay').waitFor();
});

test.each([
  ['JSON5', "[\n  // Asked by the council\n  {name: 'town', type: 'string'},\n]", /^\[\n {2}\{\n {4}"name": "town"/],
  ['YAML', '# Asked by the council\n- name: town\n  type: string\n', /^- name: town\n/],
])('the comments of %s go only with its author’s word', async (_, text, rewritten) => {
  const { url } = await serve();
  const user = await returningVisitor(url, text);
  await onCanvas(user, 'Town').click();
  await user.tab('JSON').click();
  await user.sees('Asked by the council');
  await user.tab('Builder').click();
  await user.button('Date').click();
  await user.sees('This change would remove your comments');
  expect(await user.violations()).toEqual([]);
  await user.button('Keep the comments').click();
  await user.sees('Asked by the council');
  await user.tab('Builder').click();
  expect(await user.page.locator('.formwork-builder-card').count()).toBe(1);
  expect(await storedText(user)).toBe(text);

  await user.button('Date').click();
  await user.button('Remove them and go on').click();
  expect(await storedText(user)).toMatch(rewritten);
  await user.tab('JSON').click();
  await user.page.getByRole('region', { name: 'Form', exact: true }).getByLabel('Date').waitFor();
  await user.tab('Builder').click();
  await user.button('Undo').click();
  expect(await storedText(user)).toBe(text);
});

test('a syntax mistake and a JSON Schema each lead to the text', async () => {
  const { url } = await serve();
  const user = await returningVisitor(url, "[{name: 'town' type: 'string'}]");
  await user.sees('The form’s text has a mistake');
  expect(await user.violations()).toEqual([]);
  await user.button('Fix it in the text').click();
  await user.box('Definition').fill("[{name: 'town', type: 'string'}]");
  await user.tab('Builder').click();
  await onCanvas(user, 'Town').waitFor();

  await user.page.goto(`${url}/examples/order`);
  await user.button('Edit it as text').click();
  await user.box('Email').waitFor();
});

test('the builder drags, and opens its menus, dialog and views, in each skin under the strict policy', async () => {
  const { url } = await serve();
  const user = await visitor();
  const { page } = user;
  await page.goto(`${url}/examples/invoice`);
  const cards = page.locator('.formwork-builder-card');
  await cards.first().waitFor();
  const before = await cards.count();
  const { x, y } = await cards.first().boundingBox();
  await user.button('Date').hover();
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 4, { steps: 12 });
  await page.mouse.up();
  await expect.poll(() => cards.count()).toBe(before + 1);

  await user.button('Export').click();
  await page.getByRole('menu').press('Escape');
  await page
    .locator('.formwork-builder-card:has([data-field-type=list]) > .formwork-builder-handle')
    .first()
    .press('Delete');
  await page.getByRole('alertdialog').press('Escape');
  await user.tab('Translations').click();
  await page.getByRole('table').waitFor();
  for (const [skin, mark] of [
    ['Radix', '[class*=formwork-radix]'],
    ['MUI', '.MuiInputBase-root'],
  ]) {
    await page.getByRole('radio', { name: skin }).click();
    for (const view of ['Build', 'Preview']) {
      await user.tab(view).click();
      await page.locator(`.formwork-builder ${mark}`).first().waitFor();
      expect(await user.violations()).toEqual([]);
    }
  }
});
